Feature: Retrieval at the served user's terminal
  EN 300 392-12-12, 5.4.1.1.1 and 4.2.9

  Scenario Outline: The <role> of a <mode> call retrieves it under its identifier
    Given <parties> are in <mode> call A
    And the user has put call A on hold
    When the user sends TNSS-HOLD-RETRIEVE request on call A
    Then the SwMI receives U-INFO or U-TX DEMAND on call A with HOLD RETRIEVE
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

    Examples:
      | case         | role        | parties       | mode    | needs     |
      | HOLD-MS-08.1 | caller      | Alice and Bob | simplex |           |
      | HOLD-MS-08.2 | called user | Bob and Alice | simplex |           |
      | HOLD-MS-08.3 | caller      | Alice and Bob | duplex  | ms.duplex |
      | HOLD-MS-08.4 | called user | Bob and Alice | duplex  | ms.duplex |

  @HOLD-MS-08.5
  Scenario: The identifier is that of INVOKE ACK, not that of the set-up
    Given Alice and Bob are in call A
    And the SwMI sends D-INFO on call A:
      | new call identifier | 4660 |
    And the user has put call A on hold
    When the user sends TNSS-HOLD-RETRIEVE request on call A
    Then the SwMI receives U-INFO or U-TX DEMAND with HOLD RETRIEVE:
      | call identifier | 4660 |
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  @HOLD-MS-08.6
  Scenario: The identifier is that of the held call, not that of a call made since
    Given the user has call A on hold
    And Alice and Carol are in call B
    And the user clears call B
    Then the user can retrieve call A

  @HOLD-MS-09.1
  Scenario: The user is told of success when RETRIEVE ACK comes, and not before
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    Then the user receives no TNSS-HOLD-RETRIEVE confirm within 500 ms
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  @HOLD-MS-09.2
  Scenario: RETRIEVE ACK stops the retrieval timer, and the call is active again
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |
    When the HOLD retrieval timer has run out
    Then the SwMI receives no HOLD RETRIEVE
    And the user can put call A on hold
    And the user can retrieve call A

  @HOLD-MS-09.3 @needs:ms.hold.max_calls>=2
  Scenario: Of two held calls, the confirm names the one retrieved
    Given the user has calls A and B on hold
    And the terminal has asked for the retrieval of call A
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  Scenario Outline: Two held calls are retrieved, the <first> first
    Given the user has calls A and B on hold
    Then the user can retrieve calls <order> in turn

    Examples:
      | case         | first | order   | needs                |
      | HOLD-MS-10.1 | older | A and B | ms.hold.max_calls>=2 |
      | HOLD-MS-10.2 | newer | B and A | ms.hold.max_calls>=2 |

  @HOLD-MS-10.3 @needs:ms.hold.max_calls>=2
  Scenario: The user alternates between an outgoing and an incoming call
    Given the user has call A on hold
    And Carol and Alice are in call B
    When the user puts call B on hold
    Then the user can retrieve call A
    When the user puts call A on hold
    Then the user can retrieve call B
    When the user puts call B on hold
    Then the user can retrieve call A

  Scenario Outline: With a call on hold, the user <acts> another
    Given the user has call A on hold
    When <parties> are in call B
    Then Carol can clear call B
    And the user can retrieve call A

    Examples:
      | case         | acts    | parties         |
      | HOLD-MS-34.1 | makes   | Alice and Carol |
      | HOLD-MS-34.2 | answers | Carol and Alice |
