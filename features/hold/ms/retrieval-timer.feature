Feature: A retrieval that gets no answer
  EN 300 392-12-12, 5.4.1.1.1 and 5.7.2

  @HOLD-MS-11.1
  Scenario: A RETRIEVE ACK just inside the retrieval timer is honoured
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    When the HOLD retrieval timer is about to expire
    And the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  @HOLD-MS-11.2
  Scenario: The retrieval timer runs at least 5 s, and as declared
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    Then the retrieval of call A may fail or be repeated when its timer expires
    And the SwMI can clear call A

  @HOLD-MS-12.1 @needs:!ms.hold.gives_up_on_roaming
  Scenario: A RETRIEVE sent after roaming should be repeated
    Given the user has call A on hold
    And the terminal roams
    And the HOLD roaming timer starts
    And the user sends TNSS-HOLD-RETRIEVE request on call A
    And the terminal sends RETRIEVE on call A, at once or when the HOLD roaming timer expires
    Then the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    And the terminal should repeat RETRIEVE on call A when the retrieval timer, or else the roaming timer, expires
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  @HOLD-MS-12.2 @needs:!ms.hold.gives_up_on_roaming
  Scenario: A RETRIEVE whose answer is lost in roaming should be repeated
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    And the terminal roams
    Then the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    And the terminal should repeat RETRIEVE on call A when the retrieval timer, or else the roaming timer, expires
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  Scenario Outline: The terminal <moves> while it waits, and repeats RETRIEVE under the new identifier
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    And the terminal <moves>
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the terminal repeats RETRIEVE under the new identifier of call A
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    When the HOLD retrieval timer is about to expire
    And the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

    Examples:
      | case         | moves             | needs                   |
      | HOLD-MS-13.1 | roams             | ms.hold.location_change |
      | HOLD-MS-13.2 | migrates to North | ms.hold.migration       |

  Scenario Outline: The terminal <moves>, asks under the new identifier, and repeats that
    Given the user has call A on hold
    And the terminal <moves>
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And the terminal has asked for the retrieval of call A
    Then the SwMI receives U-INFO or U-TX DEMAND on call A with HOLD RETRIEVE when the HOLD retrieval timer expires
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

    Examples:
      | case         | moves             | needs                   |
      | HOLD-MS-13.3 | roams             | ms.hold.location_change |
      | HOLD-MS-13.4 | migrates to North | ms.hold.migration       |

  @HOLD-MS-13.5 @needs:ms.hold.location_change
  Scenario: The repeat starts the retrieval timer again
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    And the terminal roams
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the terminal repeats RETRIEVE under the new identifier of call A
    And the repeated retrieval of call A times out in its turn

  @HOLD-MS-13.6 @needs:ms.hold.location_change
  Scenario: RETRIEVE is repeated after a second move too, though a D-INFO comes without the answer
    Given the user has call A on hold
    And the terminal roams
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And the terminal has asked for the retrieval of call A
    And the SwMI receives U-INFO or U-TX DEMAND on call A with HOLD RETRIEVE when the HOLD retrieval timer expires
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    And the SwMI grants the retrieval of call A
    And the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |
    And the user has put call A on hold
    And the terminal roams
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And the terminal has asked for the retrieval of call A
    When the SwMI sends D-INFO on call A
    Then the SwMI receives U-INFO or U-TX DEMAND on call A with HOLD RETRIEVE when the HOLD retrieval timer expires
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

  @HOLD-MS-13.7 @needs:ms.hold.migration
  Scenario: A RETRIEVE that waited for LOCATION CHANGE starts the retrieval timer, and is repeated
    Given the user has call A on hold
    And the terminal migrates to North
    And the user sends TNSS-HOLD-RETRIEVE request on call A
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And the SwMI receives U-INFO or U-TX DEMAND on call A with HOLD RETRIEVE
    When the HOLD retrieval timer starts
    Then the SwMI receives U-INFO or U-TX DEMAND on call A with HOLD RETRIEVE when the HOLD retrieval timer expires
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |
