Feature: An ACK that answers no open request
  EN 300 392-12-12, 4.2.7, 4.2.9 and 5.4.1.1.1. No clause says what becomes of
  such an ACK, so only its being taken for another request's answer fails (H21).

  @HOLD-MS-02.4
  Scenario: A RETRIEVE ACK is not the answer to INVOKE
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    When the SwMI sends D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    Then the user receives no TNSS-HOLD-INVOKE confirm within 500 ms:
      | invocation result | successful |
    And the terminal may react to the stray RETRIEVE ACK on call A
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | successful |

  @HOLD-MS-09.4 @needs:ms.hold.max_calls>=2
  Scenario: A RETRIEVE ACK under another call's identifier is not the answer
    Given the user has calls A and B on hold
    And the terminal has asked for the retrieval of call A
    When the SwMI sends D-INFO on call B with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    Then the user receives no TNSS-HOLD-RETRIEVE confirm on call A within 500 ms
    And the terminal may react to the stray RETRIEVE ACK on call B
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  @HOLD-MS-33.1
  Scenario: An INVOKE ACK that nobody asked for should leave the call active
    Given Alice and Bob are in call A
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the terminal should ignore the stray INVOKE ACK, and call A should still be active

  @HOLD-MS-33.2
  Scenario: A RETRIEVE ACK that nobody asked for should leave the call on hold
    Given the user has call A on hold
    When the SwMI sends D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    Then the terminal should ignore the stray RETRIEVE ACK, and call A should still be held

  # A SwMI that is slow answers both an INVOKE and its repeat.
  @HOLD-MS-33.3
  Scenario: A second INVOKE ACK should leave the call on hold
    Given the user has call A on hold
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the user may receive TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | successful |
    And the terminal should ignore the stray INVOKE ACK, and call A should still be held

  @HOLD-MS-33.4
  Scenario: An INVOKE ACK that comes after the invocation has failed should not end the call
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    And the invocation on call A fails when its timer expires
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the terminal may react to the stray INVOKE ACK on call A
    And the user should receive no TNCC-RELEASE indication
    And the SwMI should be able to clear call A
