Feature: CW PDUs that the terminal does not support
  EN 300 392-9, 8.2

  Scenario Outline: The CW PDU type <type>, <which>, should be rejected, and the waiting call kept
    Given the user has call B waiting, and no active call
    When the SwMI sends <down> with SS PDU:
      | ss type     | 11     |
      | ss pdu type | <type> |
    Then the SwMI should receive <up> with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | <type> |
    And Alice should be able to accept call B

    Examples:
      | case       | type | which                | down             | up               |
      | CW-MS-18.1 | 16   | the lowest reserved  | D-INFO on call B | U-INFO on call B |
      | CW-MS-18.2 | 31   | the highest reserved | D-INFO on call B | U-INFO on call B |
      | CW-MS-18.3 | 20   | in D-FACILITY        | D-FACILITY       | U-FACILITY       |

  @CW-MS-18.4
  Scenario: The CW PDU type 11, which has a name and no table, should leave the call waiting (W1)
    Given the user has call B waiting, and no active call
    When the SwMI sends D-INFO on call B with CW INVOKE ACK
    Then the SwMI may receive U-INFO on call B with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | 11 |
    And the user should receive no TNSS-CW-INVOCATION FAILURE indication or TNCC-RELEASE indication
    And Alice should be able to accept call B

  @CW-MS-18.5 @needs:!ms.cw.supported
  Scenario: A terminal without Call Waiting should reject a call related PDU, and keep the call
    Given Bob and Alice are in call A
    When the SwMI sends D-INFO on call A with CW INVOCATION FAILURE:
      | invocation failure cause | not subscribed |
    Then the SwMI should receive U-INFO on call A with CW NOT SUPPORTED
    And the SwMI should be able to clear call A

  @CW-MS-18.6 @needs:!ms.cw.supported
  Scenario: A terminal without Call Waiting should reject a call unrelated PDU
    When the SwMI sends D-FACILITY with CW LOCATION CHANGE ACK:
      | waiting call change | no change |
    Then the SwMI should receive U-FACILITY with CW NOT SUPPORTED
