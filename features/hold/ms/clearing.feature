Feature: Clearing at the served user's terminal
  EN 300 392-12-12, 5.4.1.1.1

  Scenario Outline: Clearing by <party> ends the wait for INVOKE ACK
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    When <party> clears call A
    Then the user may receive TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | unsuccessful |
    When the HOLD invocation timer has run out
    Then the SwMI receives no HOLD INVOKE

    Examples:
      | case         | party    |
      | HOLD-MS-07.1 | the SwMI |
      | HOLD-MS-07.2 | the user |

  @HOLD-MS-07.3
  Scenario: D-RELEASE ends the wait for INVOKE ACK
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    When the SwMI sends D-RELEASE on call A
    Then the user receives TNCC-RELEASE indication on call A
    And the user may receive TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | unsuccessful |
    When the HOLD invocation timer has run out
    Then the SwMI receives no HOLD INVOKE

  Scenario Outline: Clearing by <party> ends the wait for RETRIEVE ACK
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    When <party> clears call A
    Then the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    When the HOLD retrieval timer has run out
    Then the SwMI receives no HOLD RETRIEVE

    Examples:
      | case         | party    |
      | HOLD-MS-07.4 | the SwMI |
      | HOLD-MS-07.5 | the user |

  @HOLD-MS-07.6
  Scenario: D-RELEASE ends the wait for RETRIEVE ACK
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    When the SwMI sends D-RELEASE on call A
    Then the user receives TNCC-RELEASE indication on call A
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    When the HOLD retrieval timer has run out
    Then the SwMI receives no HOLD RETRIEVE

  @HOLD-MS-07.7 @needs:ms.hold.location_change
  Scenario: Clearing also stops the repeat that a new identifier demands
    Given the user has call A on hold
    And the terminal roams
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And the terminal has asked for the retrieval of call A
    When the SwMI clears call A
    Then the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    When the HOLD retrieval timer has run out
    Then the SwMI receives no HOLD RETRIEVE

  @HOLD-MS-07.8 @needs:ms.hold.automatic_retry
  Scenario: Clearing also stops the retry after a temporary failure
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    And the SwMI sends D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | congestion   |
    And the HOLD repeat timer starts
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    When the SwMI clears call A
    And the HOLD repeat timer has run out
    Then the SwMI receives no HOLD RETRIEVE

  @HOLD-MS-23.1
  Scenario: The user clears a held call without retrieving it
    Given the user has call A on hold
    When the user sends TNCC-RELEASE request on call A
    Then the SwMI receives U-DISCONNECT on call A:
      | disconnect cause | anything but invalid call identifier |
    And the user may receive TNCC-RELEASE confirm or TNCC-RELEASE indication on call A
    And the SwMI receives no HOLD RETRIEVE

  @HOLD-MS-23.2
  Scenario: The SwMI clears a held call with D-DISCONNECT
    Given the user has call A on hold
    When the SwMI sends D-DISCONNECT on call A
    Then the SwMI receives U-RELEASE on call A
    And the user receives TNCC-RELEASE indication on call A

  @HOLD-MS-23.3
  Scenario: The SwMI clears a held call with D-RELEASE
    Given the user has call A on hold
    When the SwMI sends D-RELEASE on call A
    Then the user receives TNCC-RELEASE indication on call A

  Scenario Outline: When <party> clears the held call, the active one goes on
    Given the user has call A on hold
    And Alice and Carol are in call B
    When <party> clears call A
    Then the user can put call B on hold

    Examples:
      | case         | party    |
      | HOLD-MS-23.4 | the user |
      | HOLD-MS-23.5 | the SwMI |

  Scenario Outline: When <party> clears one held call, the other stays held
    Given the user has calls A and B on hold
    When <party> clears call <cleared>
    Then the user can retrieve call <other>

    Examples:
      | case         | party    | cleared | other | needs                |
      | HOLD-MS-23.6 | the user | A       | B     | ms.hold.max_calls>=2 |
      | HOLD-MS-23.7 | the SwMI | B       | A     | ms.hold.max_calls>=2 |

  @HOLD-MS-23.8
  Scenario: When the active call is cleared, the held one stays held
    Given the user has call A on hold
    And Carol and Alice are in call B
    When the SwMI clears call B
    Then the user can retrieve call A

  Scenario Outline: After LOCATION CHANGE, <party> clears a held call under its new identifier
    Given the user has call A on hold
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then <party> can clear call A

    Examples:
      | case          | party    | needs                   |
      | HOLD-MS-23.9  | the user | ms.hold.location_change |
      | HOLD-MS-23.10 | the SwMI | ms.hold.location_change |

  @HOLD-MS-07.9
  Scenario: INVOKE is not repeated while the user's clearing awaits D-RELEASE
    Given Alice and Bob are in call A
    And the tester leaves U-DISCONNECT unanswered
    And the terminal has asked for the invocation on call A
    And the user sends TNCC-RELEASE request on call A
    And the SwMI receives U-DISCONNECT on call A
    And the terminal may finish clearing call A
    And the user may receive TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | unsuccessful |
    When the HOLD invocation timer has run out
    Then the SwMI receives no HOLD INVOKE within 500 ms

  @HOLD-MS-07.10 @needs:ms.hold.migration
  Scenario: A RETRIEVE that waited is not sent for a call that the user is clearing
    Given the user has call A on hold
    And the tester leaves U-DISCONNECT unanswered
    And the terminal migrates to North
    And the user sends TNSS-HOLD-RETRIEVE request on call A
    And the terminal may finish clearing call A
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    And the user sends TNCC-RELEASE request on call A
    And 500 ms pass
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the SwMI receives no HOLD RETRIEVE
