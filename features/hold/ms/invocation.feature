Feature: Invocation at the served user's terminal
  EN 300 392-12-12, 5.4.1.1.1 and 5.7.1

  @HOLD-MS-05.1
  Scenario: An INVOKE ACK just inside the invocation timer is honoured
    Given Bob and Alice are in call A
    When the user sends TNSS-HOLD-INVOKE request on call A
    Then the SwMI receives U-INFO on call A with HOLD INVOKE
    And the HOLD invocation timer starts
    When the HOLD invocation timer is about to expire
    And the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | successful |
