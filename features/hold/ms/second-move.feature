Feature: A move that follows another
  EN 300 392-12-12, 5.4.1.1.1, 5.4.1.2.2 and 5.7.3

  @HOLD-MS-20.4 @needs:ms.hold.migration
  Scenario: A retrieval that waited once is not made again, unasked, after the next migration
    Given the user has call A on hold
    And the terminal migrates to North
    And the user sends TNSS-HOLD-RETRIEVE request on call A
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And the SwMI receives U-INFO or U-TX DEMAND on call A with HOLD RETRIEVE
    And the SwMI grants the retrieval of call A
    And the user receives TNSS-HOLD-RETRIEVE confirm on call A
    And the user has put call A on hold
    And the terminal migrates to South
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the SwMI receives no HOLD RETRIEVE
    And the user can retrieve call A

  @needs:ms.hold.migration
  Scenario Outline: A migration while the <first> timer runs gets a whole migration timer
    Given the user has call A on hold
    And the terminal <moves>
    And half of the HOLD <first> timer passes
    And the terminal migrates to South
    When the HOLD migration timer starts
    Then the user receives TNCC-RELEASE indication on call A when the HOLD migration timer expires
    And the SwMI may receive U-DISCONNECT on call A

    Examples:
      | case         | first     | moves             |
      | HOLD-MS-21.7 | roaming   | roams             |
      | HOLD-MS-21.8 | migration | migrates to North |

  # The second move may start the timer again, so only its minimum is judged.
  @HOLD-MS-21.9 @needs:ms.hold.migration
  Scenario: Roaming in the new SwMI does not save a call that no LOCATION CHANGE has named
    Given the user has call A on hold
    And the terminal migrates to North
    And the terminal roams
    Then call A is lost, no sooner than the migration timer's minimum after the migration
    And the SwMI may receive U-DISCONNECT on call A
