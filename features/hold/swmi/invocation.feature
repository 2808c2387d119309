Feature: Invocation at the served user's SwMI
  EN 300 392-12-12, 5.4.2.1.1.1 and 5.4.2.2.1

  @HOLD-SWMI-04.1
  Scenario: Hold is refused to a user without a subscription
    Given Alice has no HOLD subscription
    And Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result        | unsuccessful   |
      | invocation failure cause | not subscribed |
    And Bob receives no notification
