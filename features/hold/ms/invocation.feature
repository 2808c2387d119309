Feature: Invocation at the served user's terminal
  EN 300 392-12-12, 5.4.1.1.1 and 5.4.1.2.1

  Scenario Outline: The <role> of a <mode> call invokes in U-INFO
    Given <parties> are in <mode> call A
    When the user sends TNSS-HOLD-INVOKE request on call A
    Then the SwMI receives U-INFO on call A with HOLD INVOKE
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | successful |

    Examples:
      | case         | role        | parties       | mode    | needs     |
      | HOLD-MS-01.1 | caller      | Alice and Bob | simplex |           |
      | HOLD-MS-01.2 | called user | Bob and Alice | simplex |           |
      | HOLD-MS-01.3 | caller      | Alice and Bob | duplex  | ms.duplex |
      | HOLD-MS-01.4 | called user | Bob and Alice | duplex  | ms.duplex |

  @HOLD-MS-01.5 @needs:ms.hold.max_calls>=2
  Scenario: Beside a held call, the invocation names the active one
    Given the user has call A on hold
    And Carol and Alice are in call B
    When the user sends TNSS-HOLD-INVOKE request on call B
    Then the SwMI receives U-INFO on call B with HOLD INVOKE
    When the SwMI sends D-INFO on call B with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the user receives TNSS-HOLD-INVOKE confirm on call B:
      | invocation result | successful |

  @HOLD-MS-02.1
  Scenario: The user is told of success when INVOKE ACK comes, and not before
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    Then the user receives no TNSS-HOLD-INVOKE confirm within 500 ms
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | successful |
    And the user can retrieve call A

  @HOLD-MS-02.2
  Scenario: A D-INFO without INVOKE ACK is not the answer
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    When the SwMI sends D-INFO on call A
    Then the user receives no TNSS-HOLD-INVOKE confirm within 500 ms
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | successful |

  @HOLD-MS-02.3
  Scenario: INVOKE ACK stops the invocation timer
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | successful |
    When the HOLD invocation timer has run out
    Then the SwMI receives no HOLD INVOKE
    And the user can retrieve call A

  Scenario Outline: The failure cause "<cause>" reaches the user, and the call stays active
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result        | unsuccessful |
      | invocation failure cause | <cause>      |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result        | unsuccessful |
      | invocation failure cause | <cause>      |
    When the HOLD invocation timer has run out
    Then the user can put call A on hold

    Examples:
      | case         | cause           |
      | HOLD-MS-03.1 | any reason      |
      | HOLD-MS-03.2 | not subscribed  |
      | HOLD-MS-03.3 | maximum reached |

  @HOLD-MS-03.4 @needs:ms.hold.max_calls>=2
  Scenario: A refusal leaves the call that was already held on hold
    Given the user has call A on hold
    And Alice and Carol are in call B
    And the terminal has asked for the invocation on call B
    When the SwMI sends D-INFO on call B with HOLD INVOKE ACK:
      | invocation result        | unsuccessful    |
      | invocation failure cause | maximum reached |
    Then the user receives TNSS-HOLD-INVOKE confirm on call B:
      | invocation result        | unsuccessful    |
      | invocation failure cause | maximum reached |
    And Carol can clear call B
    And the user can retrieve call A

  Scenario Outline: The generic reject <reject> fails the invocation, and the call stays active
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    When the SwMI sends D-INFO on call A with HOLD <reject>
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result        | unsuccessful |
      | invocation failure cause | <cause>      |
    And Bob can clear call A

    Examples:
      | case         | reject        | cause         |
      | HOLD-MS-04.1 | NOT SUPPORTED | not supported |
      | HOLD-MS-04.3 | ISI PROBLEM   | any           |

  @HOLD-MS-04.2
  Scenario: The generic reject ACTION NOT SUPPORTED fails the invocation, and the call stays active
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    When the SwMI sends D-INFO on call A with HOLD ACTION NOT SUPPORTED:
      | requested ss pdu type | 7 |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | unsuccessful |
    And Bob can clear call A
