Feature: A retrieval that the SwMI refuses
  EN 300 392-12-12, 5.4.1.1.1, 5.4.1.2.2 and 5.7.5

  Scenario Outline: After the temporary failure "<cause>" the call stays held
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    When the SwMI sends D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | <cause>      |
    And the HOLD repeat timer starts
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | any reason   |
    When the HOLD repeat timer is about to expire
    Then the user can retrieve call A

    Examples:
      | case         | cause       | needs                    |
      | HOLD-MS-14.1 | retrievable | !ms.hold.automatic_retry |
      | HOLD-MS-14.2 | congestion  | !ms.hold.automatic_retry |

  # The retry is a "may", so one that is declared and does not come is a warning.
  Scenario Outline: After the temporary failure "<cause>" a retry waits for the repeat timer
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    And 500 ms pass
    When the SwMI sends D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | <cause>      |
    And the HOLD repeat timer starts
    Then the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | any reason   |
    And the user receives no TNCC-RELEASE indication
    And the SwMI should receive U-INFO or U-TX DEMAND on call A with HOLD RETRIEVE when the HOLD repeat timer expires
    When the SwMI grants the retrieval of call A
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | successful |

    Examples:
      | case         | cause       | needs                   |
      | HOLD-MS-14.3 | retrievable | ms.hold.automatic_retry |
      | HOLD-MS-14.4 | congestion  | ms.hold.automatic_retry |

  Scenario Outline: The final failure "<cause>" in D-RELEASE reaches the user, and ends the call
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    When the SwMI sends D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | <cause>      |
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | <told>       |
    And the user receives TNCC-RELEASE indication on call A
    When the HOLD retrieval timer has run out
    Then the SwMI receives no HOLD RETRIEVE

    Examples:
      | case         | cause                   | told                 |
      | HOLD-MS-15.1 | not retrievable         | any reason           |
      | HOLD-MS-15.2 | congestion              | any reason           |
      | HOLD-MS-15.3 | already cleared         | call already cleared |
      | HOLD-MS-15.4 | unknown call identifier | protocol problem     |

  Scenario Outline: The final failure "<cause>" in D-DISCONNECT reaches the user, and ends the call
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    When the SwMI sends D-DISCONNECT on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | <cause>      |
    Then the SwMI receives U-RELEASE on call A
    And the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | <told>       |
    And the user receives TNCC-RELEASE indication on call A
    When the HOLD retrieval timer has run out
    Then the SwMI receives no HOLD RETRIEVE

    Examples:
      | case         | cause                   | told                 |
      | HOLD-MS-15.5 | not retrievable         | any reason           |
      | HOLD-MS-15.6 | congestion              | any reason           |
      | HOLD-MS-15.7 | already cleared         | call already cleared |
      | HOLD-MS-15.8 | unknown call identifier | protocol problem     |

  @HOLD-MS-15.9 @needs:ms.hold.max_calls>=2
  Scenario: A final failure ends only the call that was asked for
    Given the user has calls A and B on hold
    And the terminal has asked for the retrieval of call A
    When the SwMI sends D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful    |
      | retrieval failure cause | already cleared |
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result        | unsuccessful         |
      | retrieval failure cause | call already cleared |
    And the user receives TNCC-RELEASE indication on call A
    And the user can retrieve call B

  @HOLD-MS-15.10 @needs:ms.hold.automatic_retry
  Scenario: Congestion in D-RELEASE starts no repeat timer
    Given the user has call A on hold
    And the terminal has asked for the retrieval of call A
    When the SwMI sends D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | congestion   |
    And the HOLD repeat timer starts
    Then the user receives TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result        | unsuccessful |
      | retrieval failure cause | any reason   |
    And the user receives TNCC-RELEASE indication on call A
    When the HOLD repeat timer has run out
    Then the SwMI receives no HOLD RETRIEVE

  @HOLD-MS-16.1 @needs:ms.hold.location_change
  Scenario: After cause 3 the call should be kept, and is retrieved under its new identifier
    Given the user has call A on hold
    And the terminal roams
    And the HOLD roaming timer starts
    And the user sends TNSS-HOLD-RETRIEVE request on call A
    And the terminal sends RETRIEVE on call A, at once or when the HOLD roaming timer expires
    When the SwMI sends D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful    |
      | retrieval failure cause | location change |
    Then the user should receive no TNCC-RELEASE indication
    And the SwMI should receive no HOLD RETRIEVE within 100 ms
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    Then the terminal or its user retrieves call A after all

  @HOLD-MS-16.2 @needs:ms.hold.location_change
  Scenario: After cause 3, a call that LOCATION CHANGE names as lost is released
    Given the user has call A on hold
    And the terminal roams
    And the HOLD roaming timer starts
    And the user sends TNSS-HOLD-RETRIEVE request on call A
    And the terminal sends RETRIEVE on call A, at once or when the HOLD roaming timer expires
    When the SwMI sends D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful    |
      | retrieval failure cause | location change |
    Then the user should receive no TNCC-RELEASE indication
    And the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    When the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | is lost |
    Then the user receives TNCC-RELEASE indication on call A
    And the SwMI may receive U-DISCONNECT on call A

  @HOLD-MS-22.1 @needs:!ms.hold.gives_up_on_roaming
  Scenario: After roaming, NOT SUPPORTED should end the call
    Given the user has call A on hold
    And the terminal roams
    And the HOLD roaming timer starts
    And the user sends TNSS-HOLD-RETRIEVE request on call A
    And the terminal sends RETRIEVE on call A, at once or when the HOLD roaming timer expires
    When the SwMI sends D-INFO on call A with HOLD NOT SUPPORTED
    Then the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    And the SwMI may receive U-DISCONNECT on call A
    And the user should receive TNCC-RELEASE indication on call A

  @HOLD-MS-22.2 @needs:!ms.hold.gives_up_on_roaming
  Scenario: After roaming, ACTION NOT SUPPORTED should end the call
    Given the user has call A on hold
    And the terminal roams
    And the HOLD roaming timer starts
    And the user sends TNSS-HOLD-RETRIEVE request on call A
    And the terminal sends RETRIEVE on call A, at once or when the HOLD roaming timer expires
    When the SwMI sends D-INFO on call A with HOLD ACTION NOT SUPPORTED:
      | requested ss pdu type | 14 |
    Then the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    And the SwMI may receive U-DISCONNECT on call A
    And the user should receive TNCC-RELEASE indication on call A

  @HOLD-MS-22.3 @needs:ms.hold.migration
  Scenario: After migrating, NOT SUPPORTED should end the call
    Given the user has call A on hold
    And the terminal migrates to North
    And the SwMI reports these changes in D-FACILITY with HOLD LOCATION CHANGE:
      | call A | gets a new identifier |
    And the terminal has asked for the retrieval of call A
    When the SwMI sends D-INFO on call A with HOLD NOT SUPPORTED
    Then the user may receive TNSS-HOLD-RETRIEVE confirm on call A:
      | retrieval result | unsuccessful |
    And the SwMI may receive U-DISCONNECT on call A
    And the user should receive TNCC-RELEASE indication on call A
