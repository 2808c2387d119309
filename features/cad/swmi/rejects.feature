Feature: Generic rejects
  EN 300 392-9, 11.2.1

  @CAD-SWMI-24.1 @needs:!swmi.cad.supported
  Scenario: A SwMI without CAD rejects the service
    When Alice requests CAD INTERROGATE:
      | users | Bob |
    Then Alice receives D-FACILITY with CAD NOT SUPPORTED

  @needs:!swmi.cad.activation
  Scenario Outline: A SwMI without activation rejects <request> alone
    Given Frank is an authorized user
    And Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    When Frank requests CAD <request>:
      | users | Alice |
    Then Frank receives D-FACILITY with CAD ACTION NOT SUPPORTED:
      | requested ss pdu type | {pixit.cad.pdu_types.<item>} |
    And Alice's calls are halted for Dave

    Examples:
      | case          | request    | item       |
      | CAD-SWMI-24.2 | ACTIVATE   | activate   |
      | CAD-SWMI-24.3 | DEACTIVATE | deactivate |
