Feature: CW PDUs beside other elements
  ETS 300 392-12-11, 5.1.1; EN 300 392-2, table 14.12 and annex E

  @CW-MS-20.3
  Scenario: INVOCATION FAILURE is honoured in a D-RELEASE that also has a notification and a proprietary element
    Given the user is busy, with call B waiting
    When the SwMI sends D-RELEASE on call B with CW INVOCATION FAILURE:
      | disconnect cause          | 2                      |
      | notification indicator    | imminent disconnection |
      | invocation failure cause  | maximum reached        |
      | proprietary element owner | 255                    |
    Then the user receives TNSS-CW-INVOCATION FAILURE indication on call B:
      | invocation failure cause | maximum reached |
    And the user receives TNCC-RELEASE indication on call B
    And the SwMI may receive FUNCTION NOT SUPPORTED
