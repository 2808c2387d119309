@needs:ms.hold.location_change
Feature: LOCATION CHANGE at the served user's terminal
  EN 300 392-12-12, 5.4.1.1.1 and table 11

  @HOLD-MS-18.1
  Scenario: A held call gets a new identifier
    Given the user has call A on hold
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the user can retrieve call A
    And the user can put call A on hold
    And the user can clear call A

  @HOLD-MS-18.2
  Scenario: A held call is lost
    Given the user has call A on hold
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | is lost |
    Then the user receives TNCC-RELEASE indication on call A
    And the SwMI may receive U-DISCONNECT on call A

  @HOLD-MS-18.3 @needs:ms.hold.max_calls>=2
  Scenario: One call gets a new identifier, and the other is lost
    Given the user has calls A and B on hold
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | is lost               |
      | call B | gets a new identifier |
    Then the user receives TNCC-RELEASE indication on call A
    And the SwMI may receive U-DISCONNECT on call A
    And the user can retrieve call B

  @HOLD-MS-18.4
  Scenario: Nothing has changed
    Given the user has call A on hold
    And the terminal roams
    When the SwMI sends D-FACILITY with HOLD LOCATION CHANGE:
      | call on hold change | no change |
    Then the user can retrieve call A

  @HOLD-MS-18.5 @needs:ms.hold.max_calls>=2
  Scenario: Two calls swap their identifiers
    Given the user has calls A and B on hold
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets the identifier of call B |
      | call B | gets the identifier of call A |
    Then the user can retrieve calls A and B in turn

  @HOLD-MS-18.6
  Scenario: After two moves the latest identifier stands
    Given the user has call A on hold
    And the terminal roams
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the user can retrieve call A

  @HOLD-MS-18.7
  Scenario: After two reports of one move the latest identifier stands
    Given the user has call A on hold
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the user can retrieve call A

  @HOLD-MS-18.8 @needs:ms.hold.max_calls>=2
  Scenario: A call that is not named keeps its identifier
    Given the user has calls A and B on hold
    And the terminal roams
    And the HOLD roaming timer starts
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call B | gets a new identifier |
    And the HOLD roaming timer has run out
    Then the user can retrieve calls A and B in turn

  # A U-DISCONNECT for the lost call would clear the other.
  @HOLD-MS-18.9 @needs:ms.hold.max_calls>=2
  Scenario: A call takes the identifier of one that is lost
    Given the user has calls A and B on hold
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets the identifier of call B |
      | call B | is lost                       |
    Then the user receives TNCC-RELEASE indication on call B
    And the user can retrieve call A

  # The SwMI may name a call that the terminal has just cleared.
  @HOLD-MS-18.10
  Scenario: Entries for calls that the terminal does not have change nothing else
    Given the user has call A on hold
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call X | gets a new identifier |
      | call A | gets a new identifier |
      | call Y | is lost               |
    Then the user can retrieve call A

  @HOLD-MS-18.11
  Scenario: The active call is untouched
    Given the user has call A on hold
    And Alice and Carol are in call B
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then Carol can clear call B
    And the user can retrieve call A
