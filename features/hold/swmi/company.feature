Feature: HOLD PDUs beside other elements
  EN 300 392-12-12, 5.1.2; EN 300 392-2, table 14.26 and annex E

  @HOLD-SWMI-42.4
  Scenario: INVOKE is honoured in a U-INFO that also has a proprietary element
    Given Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE:
      | proprietary element owner | 255 |
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    And Bob receives D-INFO on call A with notification 11
    And Alice may receive FUNCTION NOT SUPPORTED
