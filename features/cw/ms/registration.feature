Feature: Roaming and migrating with waiting calls
  ETS 300 392-12-11, 5.4.1.1.1 and 5.2.1.7. Here the terminal speaks first, which
  in Call Hold the SwMI does.

  @needs:ms.cw.location_change
  Scenario Outline: With a waiting call and <active> active one, <move> has its own update type
    Given <calls>
    When the terminal selects a cell of <cell>
    Then the SwMI receives U-LOCATION UPDATE DEMAND:
      | location update type | service restoration <move> |
    And the SwMI accepts the registration
    And the terminal announces 1 waiting call

    Examples:
      | case       | active | move      | cell         | calls                                           | needs        |
      | CW-MS-05.1 | no     | roaming   | another area | the user has call B waiting, and no active call |              |
      | CW-MS-05.2 | an     | roaming   | another area | the user is busy, with call B waiting           |              |
      | CW-MS-05.3 | no     | migrating | North        | the user has call B waiting, and no active call | ms.migration |
      | CW-MS-05.4 | an     | migrating | North        | the user is busy, with call B waiting           | ms.migration |

  @needs:!ms.cw.location_change
  Scenario Outline: So has <move>, in a terminal that does not ask to keep the call
    Given the user has call B waiting, and no active call
    When the terminal selects a cell of <cell>
    Then the SwMI receives U-LOCATION UPDATE DEMAND:
      | location update type | service restoration <move> |
    And the SwMI accepts the registration
    And the user may receive TNCC-RELEASE indication on call B
    And the SwMI may receive U-DISCONNECT on call B

    Examples:
      | case       | move      | cell         | needs        |
      | CW-MS-05.5 | roaming   | another area |              |
      | CW-MS-05.6 | migrating | North        | ms.migration |

  @needs:ms.cw.location_change
  Scenario Outline: LOCATION CHANGE counts <what> when the terminal <moves>
    Given the user is busy, with <calls> waiting
    When the terminal <moves>
    Then the terminal announces <count> waiting calls

    Examples:
      | case       | what                  | calls         | count | moves             | needs              |
      | CW-MS-06.1 | only the waiting call | call B        | 1     | roams             |                    |
      | CW-MS-06.2 | only the waiting call | call B        | 1     | migrates to North | ms.migration       |
      | CW-MS-06.3 | two waiting calls     | calls B and C | 2     | roams             | ms.cw.max_calls>=2 |

  @needs:ms.cw.location_change
  Scenario Outline: LOCATION CHANGE comes again when the terminal then <moves>
    Given the user has call B waiting, and no active call
    And the terminal roams
    And the terminal announces 1 waiting call
    And the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    When the terminal <moves>
    Then the terminal announces 1 waiting call

    Examples:
      | case       | moves             | needs        |
      | CW-MS-06.4 | roams             |              |
      | CW-MS-06.5 | migrates to North | ms.migration |

  @needs:ms.cw.location_change @needs:ms.cw.max_calls>=2
  Scenario Outline: A call that was <fate> is no longer counted
    Given the user has calls B and C waiting, and no active call
    And <event>
    When the terminal roams
    Then the terminal announces 1 waiting call

    Examples:
      | case       | fate     | event                     |
      | CW-MS-06.6 | cleared  | the SwMI clears call B    |
      | CW-MS-06.7 | accepted | Alice has accepted call B |

  @CW-MS-06.8 @needs:ms.cw.location_change @needs:ms.hold.location_change
  Scenario: A held call is not counted
    Given the user is busy, with call B waiting
    And the user has put call A on hold
    When the terminal roams
    Then the terminal announces 1 waiting call

  @CW-MS-06.9 @needs:ms.cw.location_change @needs:ms.cw.max_calls>=2
  Scenario: A call that was lost in one move is not counted at the next
    Given the user has calls B and C waiting, and no active call
    And the terminal roams
    And the terminal announces 2 waiting calls
    And the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | is lost |
    And the user receives TNCC-RELEASE indication on call B
    When the terminal roams
    Then the terminal announces 1 waiting call

  @CW-MS-07.1 @needs:ms.cw.location_change
  Scenario: Roaming with no active call, U-FACILITY rides in U-RESTORE
    Given the user has call B waiting, and no active call
    When the terminal roams
    Then the SwMI receives U-RESTORE with CW LOCATION CHANGE:
      | number of waiting calls | 1      |
      | call identifier         | absent |

  @CW-MS-07.2 @needs:ms.cw.location_change
  Scenario: The answer to U-RESTORE is taken from D-RESTORE-ACK too
    Given the user has call B waiting, and no active call
    And the terminal roams
    And the terminal announces 1 waiting call
    When the SwMI reports these changes in D-RESTORE-ACK with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    Then Alice can accept call B

  @needs:ms.cw.location_change
  Scenario Outline: With the last waiting call <fate>, no LOCATION CHANGE counts 0
    Given the user has call B waiting, and no active call
    And <event>
    When the terminal roams
    Then the SwMI receives no CW LOCATION CHANGE

    @clause:5.2.2.8
    Examples:
      | case       | fate     | event                     |
      | CW-MS-19.1 | cleared  | the SwMI clears call B    |
      | CW-MS-19.2 | accepted | Alice has accepted call B |

  @CW-MS-06.10 @clause:5.2.2.8 @needs:ms.cw.location_change @needs:ms.cw.max_calls>=2
  Scenario: A call that the user has refused is not counted, though D-RELEASE has yet to come
    Given the user has calls B and C waiting, and no active call
    And the tester leaves U-DISCONNECT unanswered
    And the user sends TNCC-RELEASE request on call B
    And the SwMI receives U-DISCONNECT on call B
    And the terminal may finish clearing call B
    When the terminal roams
    Then the terminal announces 1 waiting call
