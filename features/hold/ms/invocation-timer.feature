Feature: An invocation that gets no answer
  EN 300 392-12-12, 5.4.1.1.1 and 5.7.1

  @HOLD-MS-05.1
  Scenario: An INVOKE ACK just inside the invocation timer is honoured
    Given Bob and Alice are in call A
    And the terminal has asked for the invocation on call A
    When the HOLD invocation timer is about to expire
    And the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | successful |
    And the user can retrieve call A

  @HOLD-MS-05.2
  Scenario: The invocation timer runs at least 5 s, and as declared
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    Then the invocation on call A fails when its timer expires

  @HOLD-MS-05.3
  Scenario: A second invocation gets a whole timer of its own
    Given the user has call A on hold
    And the user has retrieved call A
    And 2 s pass
    And the terminal has asked for the invocation on call A
    Then the invocation on call A fails when its timer expires

  @HOLD-MS-06.1
  Scenario: After the timer has expired the call is still active
    Given Bob and Alice are in call A
    And the terminal has asked for the invocation on call A
    Then the invocation on call A fails when its timer expires
    And the user can put call A on hold

  @HOLD-MS-06.2
  Scenario: The terminal should try again
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    Then the terminal should repeat the invocation on call A
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result | successful |
    And the user can retrieve call A

  @HOLD-MS-06.3
  Scenario: A D-INFO without INVOKE ACK leaves the timer running
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    When 500 ms pass
    And the SwMI sends D-INFO on call A
    Then the invocation on call A fails when its timer expires

  @HOLD-MS-06.4
  Scenario: When no attempt is ever answered, the call is still active
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    And the SwMI answers no INVOKE on call A, until the terminal gives up
    Then the user can put call A on hold

  @HOLD-MS-06.5 @needs:ms.hold.concurrent @needs:ms.hold.max_calls>=2
  Scenario: The answer to another call's retrieval leaves the timer running
    Given the user has call A on hold
    And Alice and Carol are in call B
    And the terminal has asked for the retrieval of call A
    And the terminal has asked for the invocation on call B
    When the SwMI sends D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful    |
      | retrieval failure cause | already cleared |
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result        | unsuccessful         |
      | retrieval failure cause | call already cleared |
    And the user receives TNCC-RELEASE indication on call A
    And the invocation on call B fails when its timer expires
