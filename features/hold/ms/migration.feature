Feature: Migrating with held calls
  EN 300 392-12-12, 5.4.1.1.1, 5.4.1.2.2 and 5.7.3

  @HOLD-MS-17.3 @needs:ms.hold.migration
  Scenario: A terminal with a held call registers with update type 5
    Given the user has call A on hold
    When the terminal selects a cell of North
    Then the SwMI receives U-LOCATION UPDATE DEMAND:
      | location update type | service restoration migrating |
    And the SwMI accepts the registration

  @HOLD-MS-17.4 @needs:ms.migration @needs:!ms.hold.migration
  Scenario: A terminal that cannot keep the call in the other SwMI still registers with update type 5
    Given the user has call A on hold
    When the terminal selects a cell of North
    Then the SwMI receives U-LOCATION UPDATE DEMAND:
      | location update type | service restoration migrating |
    And the SwMI accepts the registration
    And the user may receive TNCC-RELEASE indication on call A
    And the SwMI may receive U-DISCONNECT on call A

  @HOLD-MS-20.1 @needs:ms.hold.migration
  Scenario: RETRIEVE waits for LOCATION CHANGE, and then uses the new identifier
    Given the user has call A on hold
    And the terminal migrates to North
    When the user sends TNSS-HOLD-RETRIEVE request on call A
    Then the SwMI receives no HOLD RETRIEVE within 6 s
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the SwMI receives U-INFO or U-TX DEMAND on call A with HOLD RETRIEVE
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  @HOLD-MS-20.2 @needs:ms.hold.migration
  Scenario: The waiting RETRIEVE is never sent for a call that is lost
    Given the user has call A on hold
    And the terminal migrates to North
    When the user sends TNSS-HOLD-RETRIEVE request on call A
    Then the SwMI receives no HOLD RETRIEVE
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | is lost |
    Then the user receives TNCC-RELEASE indication on call A
    And the SwMI may receive U-DISCONNECT on call A
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    And the SwMI receives no HOLD RETRIEVE

  @HOLD-MS-20.3 @needs:ms.hold.migration
  Scenario: After a second migration RETRIEVE waits again
    Given the user has call A on hold
    And the terminal migrates to North
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And the terminal migrates to South
    When the user sends TNSS-HOLD-RETRIEVE request on call A
    Then the SwMI receives no HOLD RETRIEVE
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the SwMI receives U-INFO or U-TX DEMAND on call A with HOLD RETRIEVE
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  @HOLD-MS-18.16 @needs:ms.hold.migration @needs:ms.hold.max_calls>=2
  Scenario: The new SwMI reports the calls one at a time
    Given the user has calls A and B on hold
    And the terminal migrates to North
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call B | gets a new identifier |
    And 1 s passes
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the user can retrieve calls A and B in turn

  @HOLD-MS-21.1 @needs:ms.hold.migration
  Scenario: A LOCATION CHANGE just inside the migration timer saves the call, and stops the timer
    Given the user has call A on hold
    And the terminal selects a cell of North
    And the HOLD migration timer starts
    And the SwMI receives U-LOCATION UPDATE DEMAND
    And the SwMI accepts the registration
    When the HOLD migration timer is about to expire
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And the HOLD migration timer has run out
    Then the user receives no TNCC-RELEASE indication
    And the user can retrieve call A

  @HOLD-MS-21.2 @needs:ms.hold.migration
  Scenario: Without LOCATION CHANGE the call is lost when the migration timer expires
    Given the user has call A on hold
    And the terminal migrates to North
    When the HOLD migration timer starts
    Then the user receives TNCC-RELEASE indication on call A when the HOLD migration timer expires
    And the SwMI may receive U-DISCONNECT on call A

  @HOLD-MS-21.3 @needs:ms.hold.migration @needs:ms.hold.max_calls>=2
  Scenario: Every held call is lost
    Given the user has calls A and B on hold
    And the terminal migrates to North
    When the HOLD migration timer starts
    Then the user receives TNCC-RELEASE indication on call A when the HOLD migration timer expires
    And the SwMI may receive U-DISCONNECT on call A
    And the user receives TNCC-RELEASE indication on call B when the HOLD migration timer expires
    And the SwMI may receive U-DISCONNECT on call B

  @HOLD-MS-21.4 @needs:ms.hold.migration
  Scenario: A call whose retrieval was waiting is lost too, and RETRIEVE is never sent
    Given the user has call A on hold
    And the terminal migrates to North
    And the HOLD migration timer starts
    When the user sends TNSS-HOLD-RETRIEVE request on call A
    Then the user receives TNCC-RELEASE indication on call A when the HOLD migration timer expires
    And the SwMI may receive U-DISCONNECT on call A
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    And the SwMI receives no HOLD RETRIEVE

  @HOLD-MS-21.5 @needs:ms.hold.migration
  Scenario: A second migration gets a whole timer of its own
    Given the user has call A on hold
    And the terminal migrates to North
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And 2 s pass
    And the terminal migrates to South
    When the HOLD migration timer starts
    Then the user receives TNCC-RELEASE indication on call A when the HOLD migration timer expires
    And the SwMI may receive U-DISCONNECT on call A

  @HOLD-MS-21.6 @needs:ms.hold.migration
  Scenario: The active call is not lost with the held one
    Given the user has call A on hold
    And Alice and Carol are in call B
    And the terminal migrates to North
    When the HOLD migration timer starts
    Then the user receives TNCC-RELEASE indication on call A when the HOLD migration timer expires
    And the SwMI may receive U-DISCONNECT on call A
    And Carol can clear call B

  @HOLD-MS-21.10 @needs:ms.hold.migration
  Scenario: The end of the active call leaves the migration timer running
    Given the user has call A on hold
    And Alice and Carol are in call B
    And the terminal migrates to North
    And the HOLD migration timer starts
    And the terminal has had time to restore its calls
    When Carol clears call B
    Then the user receives TNCC-RELEASE indication on call A when the HOLD migration timer expires
    And the SwMI may receive U-DISCONNECT on call A

  @HOLD-MS-21.11 @needs:ms.hold.migration
  Scenario: A call whose RETRIEVE went unanswered before the migration is lost too
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    And the terminal migrates to North
    When the HOLD migration timer starts
    Then the terminal may repeat the retrieval of call A, or give it up
    And the user receives TNCC-RELEASE indication on call A when the HOLD migration timer expires
    And the SwMI may receive U-DISCONNECT on call A

  @HOLD-MS-20.5 @needs:ms.hold.migration @needs:ms.hold.concurrent @needs:ms.hold.max_calls>=2
  Scenario: Of two retrievals that wait, the first is sent when the second call is lost
    Given the user has calls A and B on hold
    And the terminal migrates to North
    And the user sends TNSS-HOLD-RETRIEVE request on call A
    And the user sends TNSS-HOLD-RETRIEVE request on call B
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
      | call B | is lost               |
    Then the SwMI receives U-INFO or U-TX DEMAND on call A with HOLD RETRIEVE
    And the user receives TNCC-RELEASE indication on call B
    And the SwMI may receive U-DISCONNECT on call B
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call B:
      | retrieval result | unsuccessful |
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  @HOLD-MS-18.17 @needs:ms.hold.migration
  Scenario: The old identifier is the held call's, though the new SwMI has given it to the active one
    Given the user has call A on hold
    And Alice and Carol are in call B
    And the terminal migrates to North
    And the HOLD migration timer starts
    And the terminal has had time to restore its calls
    And the SwMI sends D-INFO on call B:
      | new call identifier | call A |
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then Carol can clear call B
    And the user can retrieve call A
