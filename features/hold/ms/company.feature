Feature: HOLD PDUs beside other elements
  EN 300 392-12-12, 5.1.1; EN 300 392-2, table 14.11 and annex E

  @HOLD-MS-31.5
  Scenario: INVOKE ACK is honoured in a D-INFO that also has a proprietary element
    Given Alice and Bob are in call A
    And the user sends TNSS-HOLD-INVOKE request on call A
    And the SwMI receives U-INFO on call A with HOLD INVOKE
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result         | successful |
      | proprietary element owner | 255        |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | successful |
    And the SwMI may receive FUNCTION NOT SUPPORTED
