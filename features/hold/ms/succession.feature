Feature: One request or call leaves nothing behind for the next
  EN 300 392-12-12, 5.4.1

  @HOLD-MS-03.5
  Scenario: A second refusal reaches the user with its own cause
    Given Alice and Bob are in call A
    And the terminal has asked for the invocation on call A
    And the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result        | unsuccessful |
      | invocation failure cause | any reason   |
    And the user receives TNSS-HOLD-INVOKE confirm on call A
    And the terminal has asked for the invocation on call A
    When the SwMI sends D-INFO on call A with HOLD INVOKE ACK:
      | invocation result        | unsuccessful   |
      | invocation failure cause | not subscribed |
    Then the user receives TNSS-HOLD-INVOKE confirm on call A:
      | invocation result        | unsuccessful   |
      | invocation failure cause | not subscribed |

  @HOLD-MS-15.11
  Scenario: A second failed retrieval reaches the user with its own cause
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    And the SwMI sends D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful    |
      | retrieval failure cause | not retrievable |
    And the user receives TNSS-HOLD-RETRIEVE confirm on call A
    And the user receives TNCC-RELEASE indication on call A
    And the user has call B on hold
    And the terminal has asked for the retrieval of call B
    When the SwMI sends D-RELEASE on call B with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful    |
      | retrieval failure cause | already cleared |
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call B:
      | retrieval result        | unsuccessful         |
      | retrieval failure cause | call already cleared |
    And the user receives TNCC-RELEASE indication on call B

  @HOLD-MS-09.5 @needs:ms.hold.concurrent @needs:ms.hold.max_calls>=2
  Scenario: Of two open retrievals, each gets its own answer
    Given the user has calls A and B on hold
    And the terminal has asked for the retrieval of call A
    And the terminal has asked for the retrieval of call B
    When the SwMI sends D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful    |
      | retrieval failure cause | already cleared |
    And the SwMI grants the retrieval of call B
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result        | unsuccessful         |
      | retrieval failure cause | call already cleared |
    And the user receives TNCC-RELEASE indication on call A
    And the user receives TNSS-HOLD-RETRIEVE confirm on call B:
      | retrieval result | successful |

  @HOLD-MS-23.11
  Scenario: D-RELEASE of the active call leaves the held one
    Given the user has call A on hold
    And Alice and Carol are in call B
    When the SwMI sends D-RELEASE on call B
    Then the user receives TNCC-RELEASE indication on call B
    And the user can retrieve call A

  @HOLD-MS-27.10
  Scenario: The user's own hold is independent of the other party's
    Given Alice and Bob are in call A
    And the SwMI sends D-INFO on call A with notification 11
    And the user gets INFORM 1 on call A, if the profile declares it
    When the user puts call A on hold
    And the SwMI sends D-INFO on call A with notification 12
    Then the user gets INFORM 2 on call A, if the profile declares it
    And the user can retrieve call A

  @HOLD-MS-28.8 @clause:4.2.3 @needs:ms.hold.inform_3
  Scenario: INFORM 3 is given for a call that is on hold, whatever another call has been told
    Given the user has call A on hold
    And the SwMI sends D-INFO on call A with notification 11
    And the user gets INFORM 1 on call A, if the profile declares it
    And Alice and Carol are in call B
    And the SwMI sends D-INFO on call B with notification 11
    And the user gets INFORM 1 on call B, if the profile declares it
    And the SwMI sends D-INFO on call B with notification 12
    And the user gets INFORM 2 on call B, if the profile declares it
    When the SwMI sends D-RELEASE on call A:
      | disconnect cause | {pixit.roaming_cause} |
    Then the user receives TNCC-RELEASE indication on call A
    And the user receives TNSS-HOLD-INFORM 3 indication on call A

  @HOLD-MS-14.5 @needs:ms.hold.automatic_retry
  Scenario: When every retry meets a temporary failure, the call is still held
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    And the SwMI puts off every RETRIEVE on call A, until the terminal gives up
    Then the user can retrieve call A

  @HOLD-MS-18.18 @needs:ms.hold.automatic_retry @needs:ms.hold.location_change
  Scenario: LOCATION CHANGE renumbers a call that awaits its retry
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    And the SwMI sends D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | congestion   |
    And the terminal may repeat the retrieval of call A, or give it up
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the SwMI can clear call A

  @HOLD-MS-24.5 @needs:ms.hold.interrogation
  Scenario: After a refused interrogation the terminal asks again
    Given the user sends TNSS-HOLD-INTERROGATE request
    And the SwMI receives U-FACILITY with HOLD INTERROGATE
    And the SwMI sends D-FACILITY with HOLD INTERROGATE ACK:
      | interrogation result        | unsuccessful |
      | interrogation failure cause | any reason   |
      | number of calls on hold     | 0            |
    And the user receives TNSS-HOLD-INTERROGATE ACK indication
    When the user sends TNSS-HOLD-INTERROGATE request
    Then the SwMI receives U-FACILITY with HOLD INTERROGATE
    When the SwMI sends D-FACILITY with HOLD INTERROGATE ACK:
      | interrogation result    | successful |
      | number of calls on hold | 0          |
    Then the user receives TNSS-HOLD-INTERROGATE ACK indication:
      | interrogation result        | successful |
      | interrogation failure cause | absent     |
      | number of calls on hold     | 0          |
