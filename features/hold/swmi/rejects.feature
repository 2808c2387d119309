Feature: Generic rejects
  EN 300 392-9, 11.2.1

  @needs:!swmi.hold.supported
  Scenario Outline: A SwMI without Call Hold rejects <request>, and the call goes on
    Given Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD <request>
    Then Alice receives D-INFO on call A with HOLD NOT SUPPORTED
    And Bob receives no notification
    And Bob can clear call A

    Examples:
      | case           | request  |
      | HOLD-SWMI-31.1 | INVOKE   |
      | HOLD-SWMI-31.2 | RETRIEVE |

  @HOLD-SWMI-31.3 @needs:!swmi.hold.supported
  Scenario: A SwMI without Call Hold rejects INTERROGATE
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then Alice receives D-FACILITY with HOLD NOT SUPPORTED

  @HOLD-SWMI-31.4 @needs:!swmi.hold.interrogation
  Scenario: A SwMI without interrogation rejects that action alone
    Given Alice has called Bob and held call A
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then Alice receives D-FACILITY with HOLD ACTION NOT SUPPORTED:
      | requested ss pdu type | 5 |
    And Alice can take call A off hold
