Feature: HOLD PDUs that the terminal does not support
  EN 300 392-9, 8.2

  Scenario Outline: The HOLD PDU type <type>, <which>, should be rejected, and the call kept
    Given Alice and Bob are in call A
    When the SwMI sends D-INFO on call A with SS PDU:
      | ss type     | 12     |
      | ss pdu type | <type> |
    Then the SwMI should receive U-INFO on call A with HOLD ACTION NOT SUPPORTED:
      | requested ss pdu type | <type> |
    And the user should receive no TNCC-RELEASE indication
    And the SwMI should be able to clear call A

    Examples:
      | case         | type | which                |
      | HOLD-MS-29.1 | 12   | which table 18 skips |
      | HOLD-MS-29.2 | 16   | the lowest reserved  |
      | HOLD-MS-29.3 | 31   | the highest reserved |

  @HOLD-MS-29.4
  Scenario: An unknown HOLD PDU type in D-FACILITY should be rejected, and the held call kept
    Given the user has call A on hold
    When the SwMI sends D-FACILITY with SS PDU:
      | ss type     | 12 |
      | ss pdu type | 20 |
    Then the SwMI should receive U-FACILITY with HOLD ACTION NOT SUPPORTED:
      | requested ss pdu type | 20 |
    And the user should receive no TNCC-RELEASE indication
    And the user can retrieve call A

  @HOLD-MS-29.5 @needs:!ms.hold.supported
  Scenario: A terminal without SS-HOLD should reject a call related PDU, and keep the call
    Given Alice and Bob are in call A
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the SwMI should receive U-INFO on call A with HOLD NOT SUPPORTED
    And the user should receive no TNCC-RELEASE indication
    And the SwMI should be able to clear call A

  @HOLD-MS-29.6 @needs:!ms.hold.supported
  Scenario: A terminal without SS-HOLD should reject a call unrelated PDU
    When the SwMI sends D-FACILITY with HOLD LOCATION CHANGE:
      | call on hold change | no change |
    Then the SwMI should receive U-FACILITY with HOLD NOT SUPPORTED

  @HOLD-MS-29.7 @needs:!ms.hold.location_change
  Scenario: A terminal without the location change procedure should reject LOCATION CHANGE
    Given the user has call A on hold
    When the SwMI sends D-FACILITY with HOLD LOCATION CHANGE:
      | call on hold change | no change |
    Then the SwMI should receive U-FACILITY with HOLD ACTION NOT SUPPORTED:
      | requested ss pdu type | 9 |

  @HOLD-MS-29.8 @needs:ms.group_calls
  Scenario: A PDU that is addressed to a group should not be rejected
    Given Bob has made group call G
    When the SwMI sends D-INFO on call G with SS PDU:
      | ss type     | 12 |
      | ss pdu type | 16 |
    Then the SwMI should receive no HOLD ACTION NOT SUPPORTED
    And the SwMI should be able to clear call G
