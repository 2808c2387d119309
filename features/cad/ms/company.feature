Feature: CAD PDUs beside other elements
  prETS 300 392-12-6, 6.1; EN 300 392-2, table 14.11 and annex E

  @CAD-MS-20.1 @needs:ms.cad.roles=calling_user
  Scenario: INTERCEPTED is honoured in a D-INFO that also has a set-up time-out and a proprietary element
    Given Alice rings Bob as call A
    When the SwMI sends D-INFO on call A with CAD INTERCEPTED:
      | call time-out set-up phase | 7                      |
      | interception cause         | restricted destination |
      | proprietary element owner  | 255                    |
    Then the user receives TNSS-CAD-INTERCEPTED indication on call A:
      | interception cause | restricted destination |
    And the SwMI may receive FUNCTION NOT SUPPORTED
    And call A is answered
