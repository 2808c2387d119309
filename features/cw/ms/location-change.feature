@needs:ms.cw.location_change
Feature: The answer to LOCATION CHANGE
  ETS 300 392-12-11, 5.4.1.1.1, 5.4.1.2.2 and table 13

  @CW-MS-08.1
  Scenario: A waiting call is accepted under its new identifier
    Given the user has call B waiting, and no active call
    And the terminal roams
    And the terminal announces 1 waiting call
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    Then Alice can accept call B

  @CW-MS-08.2
  Scenario: A waiting call is lost, and the active one goes on
    Given the user is busy, with call B waiting
    And the terminal roams
    And the terminal announces 1 waiting call
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | is lost |
    Then the user receives TNCC-RELEASE indication on call B
    And the SwMI can clear call A

  @needs:ms.cw.max_calls>=2
  Scenario Outline: One call is lost, and the other <title>
    Given the user has calls B and C waiting, and no active call
    And the terminal roams
    And the terminal announces 2 waiting calls
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | is lost |
      | call C | <fate>  |
    Then the user receives TNCC-RELEASE indication on call B
    And Alice can accept call C

    Examples:
      | case       | title                | fate                          |
      | CW-MS-08.3 | is renumbered        | gets a new identifier         |
      | CW-MS-08.4 | takes its identifier | gets the identifier of call B |

  @CW-MS-08.5
  Scenario: Nothing has changed
    Given the user has call B waiting, and no active call
    And the terminal roams
    And the terminal announces 1 waiting call
    When the SwMI sends D-FACILITY with CW LOCATION CHANGE ACK:
      | waiting call change | no change |
    Then Alice can accept call B

  @CW-MS-08.6
  Scenario: After two moves the latest identifier stands
    Given the user has call B waiting, and no active call
    And the terminal roams
    And the terminal announces 1 waiting call
    And the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    And the terminal roams
    And the terminal announces 1 waiting call
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    Then Alice can accept call B

  @CW-MS-08.7 @needs:ms.cw.max_calls>=2
  Scenario: Two calls swap their identifiers
    Given the user has calls B and C waiting, and no active call
    And the terminal roams
    And the terminal announces 2 waiting calls
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets the identifier of call C |
      | call C | gets the identifier of call B |
    Then the SwMI can clear call C
    And Alice can accept call B

  @CW-MS-08.8 @needs:ms.cw.max_calls>=2
  Scenario: A call that is not named keeps its identifier
    Given the user has calls B and C waiting, and no active call
    And the terminal roams
    And the terminal announces 2 waiting calls
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call C | gets a new identifier |
    Then the SwMI can clear call C
    And Alice can accept call B

  @CW-MS-08.9
  Scenario: A waiting call is refused under its new identifier, and the active one keeps its own
    Given the user is busy, with call B waiting
    And the terminal roams
    And the terminal announces 1 waiting call
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    Then the user can clear call B
    And the SwMI can clear call A

  # The SwMI may name a call that the terminal has just cleared.
  @CW-MS-08.10
  Scenario: Entries for calls that the terminal does not have change nothing else
    Given the user has call B waiting, and no active call
    And the terminal roams
    And the terminal announces 1 waiting call
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call X | gets a new identifier |
      | call B | gets a new identifier |
      | call Y | is lost               |
    Then Alice can accept call B

  @CW-MS-08.11 @needs:ms.migration @needs:ms.cw.max_calls>=2
  Scenario: A new SwMI reports the calls one at a time (W11)
    Given the user has calls B and C waiting, and no active call
    And the terminal migrates to North
    And the terminal announces 2 waiting calls
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call C | gets a new identifier |
    And the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    Then the SwMI can clear call C
    And Alice can accept call B

  @CW-MS-08.15
  Scenario: The old identifier should no longer reach the call
    Given the user has call B waiting, and no active call
    And the terminal roams
    And the terminal announces 1 waiting call
    And the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    When the SwMI sends D-RELEASE under the old identifier of call B
    Then the user should receive no TNCC-RELEASE indication
    And Alice can accept call B

  @CW-MS-08.16 @needs:ms.migration
  Scenario: The old identifier in the ACK is the waiting call's, though the new SwMI has given it to the active one
    Given the user is busy, with call B waiting
    And the terminal migrates to North
    And the terminal announces 1 waiting call
    And 5 s pass
    And the SwMI sends D-INFO on call A:
      | new call identifier | call B |
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    Then the SwMI can clear call A
    And Alice can accept call B

  @CW-MS-09.1 @needs:ms.migration @needs:ms.cw.waiting_timer<=0s|ms.cw.waiting_timer>=30s
  Scenario: After migrating, U-CONNECT waits for the new identifier through a long Tloc_change
    Given the user has call B waiting, and no active call
    And the terminal migrates to North
    And the terminal announces 1 waiting call
    When the user sends TNCC-COMPLETE request on call B
    Then the SwMI receives no U-CONNECT within 14 s
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    Then the SwMI receives U-CONNECT on call B
    When the SwMI sends D-CONNECT ACKNOWLEDGE on call B
    Then the SwMI can clear call B

  @CW-MS-09.2 @needs:ms.migration
  Scenario: The delayed U-CONNECT is never sent for a call that is lost
    Given the user has call B waiting, and no active call
    And the terminal migrates to North
    And the terminal announces 1 waiting call
    When the user sends TNCC-COMPLETE request on call B
    Then the SwMI receives no U-CONNECT
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | is lost |
    Then the user receives TNCC-RELEASE indication on call B
    And the SwMI receives no U-CONNECT

  @CW-MS-09.3 @needs:ms.migration
  Scenario: After a second migration U-CONNECT waits again
    Given the user has call B waiting, and no active call
    And the terminal migrates to North
    And the terminal announces 1 waiting call
    And the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    And the terminal migrates to South
    And the terminal announces 1 waiting call
    When the user sends TNCC-COMPLETE request on call B
    Then the SwMI receives no U-CONNECT
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    Then the SwMI receives U-CONNECT on call B

  @CW-MS-09.4
  Scenario: After roaming, U-CONNECT goes at once or with the answer (W10)
    Given the user has call B waiting, and no active call
    And the terminal roams
    And the terminal announces 1 waiting call
    When the user sends TNCC-COMPLETE request on call B
    Then U-CONNECT on call B comes at once, or when LOCATION CHANGE ACK says that nothing has changed

  @CW-MS-09.5 @needs:ms.migration
  Scenario: The delayed U-CONNECT is never sent for a call that the user is clearing
    Given the user has call B waiting, and no active call
    And the tester leaves U-DISCONNECT unanswered
    And the terminal migrates to North
    And the terminal announces 1 waiting call
    And the user sends TNCC-COMPLETE request on call B
    And the terminal may finish clearing call B
    And the user sends TNCC-RELEASE request on call B
    And 500 ms pass
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    Then the SwMI receives no U-CONNECT

  @CW-MS-10.1
  Scenario: A SwMI that cannot keep a roaming user's call should end it, and not the active one
    Given the user is busy, with call B waiting
    And the terminal roams
    And the terminal announces 1 waiting call
    When the SwMI sends D-FACILITY with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | 12 |
    Then the user should receive TNCC-RELEASE indication on call B
    And the SwMI may receive U-DISCONNECT on call B
    And the SwMI can clear call A

  @CW-MS-10.2 @needs:ms.migration
  Scenario: So should a new SwMI without Call Waiting
    Given the user has call B waiting, and no active call
    And the terminal migrates to North
    And the terminal announces 1 waiting call
    When the SwMI sends D-FACILITY with CW NOT SUPPORTED
    Then the user should receive TNCC-RELEASE indication on call B
    And the SwMI may receive U-DISCONNECT on call B

  @CW-MS-10.3 @needs:ms.cw.max_calls>=2
  Scenario: A reject should end every waiting call
    Given the user has calls B and C waiting, and no active call
    And the terminal roams
    And the terminal announces 2 waiting calls
    When the SwMI sends D-FACILITY with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | 12 |
    Then the user should receive TNCC-RELEASE indication on call B
    And the user should receive TNCC-RELEASE indication on call C
    And the SwMI may receive U-DISCONNECT on call B
    And the SwMI may receive U-DISCONNECT on call C
