Feature: Roaming with held calls
  EN 300 392-12-12, 5.4.1.1.1 and 5.7.4

  @HOLD-MS-17.1 @needs:!ms.hold.gives_up_on_roaming
  Scenario: A terminal with a held call registers with update type 4
    Given the user has call A on hold
    When the terminal selects a cell of another area
    Then the SwMI receives U-LOCATION UPDATE DEMAND:
      | location update type | service restoration roaming |
    And the SwMI accepts the registration

  @HOLD-MS-17.2 @needs:ms.hold.location_change
  Scenario: A terminal that roams back with a held call registers with update type 4 again
    Given the user has call A on hold
    And the terminal roams
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    When the terminal selects a cell of another area
    Then the SwMI receives U-LOCATION UPDATE DEMAND:
      | location update type | service restoration roaming |
    And the SwMI accepts the registration

  @HOLD-MS-17.5 @needs:ms.hold.gives_up_on_roaming
  Scenario: A terminal that gives its held call up still registers with update type 4
    Given the user has call A on hold
    When the terminal selects a cell of another area
    Then the SwMI receives U-LOCATION UPDATE DEMAND:
      | location update type | service restoration roaming |
    And the SwMI accepts the registration
    And the user should receive TNCC-RELEASE indication on call A
    And the SwMI may receive U-DISCONNECT on call A

  @HOLD-MS-17.6 @needs:ms.hold.migration
  Scenario: A move inside a visited SwMI is roaming, and has update type 4
    Given the user has call A on hold
    And the terminal migrates to North
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    When the terminal selects a cell of another area
    Then the SwMI receives U-LOCATION UPDATE DEMAND:
      | location update type | service restoration roaming |
    And the SwMI accepts the registration
    When the HOLD migration timer starts
    And the HOLD migration timer has run out
    Then the user receives no TNCC-RELEASE indication

  @HOLD-MS-19.1 @needs:ms.hold.location_change
  Scenario: A LOCATION CHANGE just inside the roaming timer is honoured
    Given the user has call A on hold
    And the terminal selects a cell of another area
    And the HOLD roaming timer starts
    And the SwMI receives U-LOCATION UPDATE DEMAND
    And the SwMI accepts the registration
    When the HOLD roaming timer is about to expire
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the user can retrieve call A

  @HOLD-MS-19.2 @needs:ms.hold.location_change
  Scenario: Without LOCATION CHANGE the call stays held under its old identifier
    Given the user has call A on hold
    And the terminal roams
    And the HOLD roaming timer starts
    When the HOLD roaming timer has run out
    Then the user can retrieve call A

  @HOLD-MS-19.3 @needs:ms.hold.location_change
  Scenario: A retrieval just after roaming uses the old identifier, at once or when the timer expires
    Given the user has call A on hold
    And the terminal roams
    And the HOLD roaming timer starts
    When the user sends TNSS-HOLD-RETRIEVE request on call A
    Then the terminal sends RETRIEVE on call A, at once or when the HOLD roaming timer expires
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  @HOLD-MS-17.7 @needs:!ms.hold.gives_up_on_roaming
  Scenario: A call is still on hold, for the update type, while its RETRIEVE is unanswered
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    When the terminal selects a cell of another area
    Then the SwMI receives U-LOCATION UPDATE DEMAND:
      | location update type | service restoration roaming |
    And the SwMI accepts the registration
    And the terminal may repeat the retrieval of call A, or give it up

  @HOLD-MS-17.8 @needs:!ms.hold.gives_up_on_roaming @needs:ms.hold.max_calls>=2
  Scenario: When one of two held calls has ended, the other still asks for update type 4
    Given the user has calls A and B on hold
    And the SwMI clears call B
    When the terminal selects a cell of another area
    Then the SwMI receives U-LOCATION UPDATE DEMAND:
      | location update type | service restoration roaming |
    And the SwMI accepts the registration
