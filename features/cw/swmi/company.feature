Feature: CW PDUs beside other elements
  ETS 300 392-12-11, 5.1.2; EN 300 392-2, table 14.21 and annex E

  @CW-SWMI-31.1
  Scenario: INVOKE is honoured in a U-ALERT that also has a proprietary element
    Given Alice and Bob are in call A
    And Carol rings Alice as call B
    When Alice sends U-ALERT on call B with CW INVOKE:
      | proprietary element owner | 255 |
    Then Carol receives D-ALERT on call B with notification 10
    And Alice may receive FUNCTION NOT SUPPORTED
