Feature: Generic rejects
  EN 300 392-9, 11.2.1

  @CW-SWMI-29.1 @needs:!swmi.cw.supported
  Scenario: A SwMI without Call Waiting rejects INVOKE, and the call should go on
    Given Carol rings Alice as call B
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Alice receives D-INFO or D-DISCONNECT or D-RELEASE on call B with CW NOT SUPPORTED
    And Carol should receive no D-DISCONNECT or D-RELEASE
    And Carol receives no notification
    And call B is answered

  @CW-SWMI-29.2 @needs:!swmi.cw.supported
  Scenario: A SwMI without Call Waiting rejects ACTIVATE
    When Alice sends U-FACILITY with CW ACTIVATE:
      | U-FACILITY: routeing | 1 |
    Then Alice receives D-FACILITY with CW NOT SUPPORTED

  # Only Call Waiting puts U-FACILITY in U-RESTORE (W4), so such a SwMI need not look there.
  @CW-SWMI-29.3 @needs:!swmi.cw.supported
  Scenario: A SwMI without Call Waiting rejects LOCATION CHANGE
    Given Alice roams
    When Alice announces 1 waiting call in U-FACILITY
    Then Alice receives D-FACILITY with CW NOT SUPPORTED

  @needs:!swmi.cw.activation
  Scenario Outline: A SwMI without the activation procedure rejects <request> alone
    When Alice sends U-FACILITY with CW <request>:
      | U-FACILITY: routeing | 1 |
    Then Alice receives D-FACILITY with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | <type> |
    And Alice can let Carol's call B wait

    Examples:
      | case         | request    | type |
      | CW-SWMI-29.4 | ACTIVATE   | 5    |
      | CW-SWMI-29.5 | DEACTIVATE | 7    |
