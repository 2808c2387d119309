Feature: The calling user's terminal
  ETS 300 392-12-11, 5.4.4, 5.6.1, 4.2.5 and 4.2.6

  Background:
    Given Alice rings Bob as call A

  Scenario Outline: <who> keeps its call through notification 10 in D-ALERT
    When the SwMI sends D-ALERT on call A with notification 10
    Then the user gets CW INFORM 1 on call A, if the profile declares it
    And the user receives no TNCC-RELEASE indication
    And call A is answered

    Examples:
      | case       | who                             | needs            |
      | CW-MS-15.1 | The caller                      |                  |
      | CW-MS-15.2 | A terminal without Call Waiting | !ms.cw.supported |

  @CW-MS-15.3 @clause:5.6.1
  Scenario: After a diversion, the caller keeps its call through notification 10 in D-INFO
    Given the SwMI sends D-ALERT on call A
    When the SwMI sends D-INFO on call A with notification 10
    Then the user gets CW INFORM 1 on call A, if the profile declares it
    And the user receives no TNCC-RELEASE indication
    And call A is answered

  @CW-MS-15.4 @clause:4.2.5 @needs:ms.cw.inform_1
  Scenario: Notification 10 gives INFORM 1
    When the SwMI sends D-ALERT on call A with notification 10
    Then the user receives TNSS-CW-INFORM 1 indication on call A

  Scenario Outline: <what> is not taken for waiting
    When the SwMI sends <message>
    Then the user receives no TNSS-CW-INFORM 1 indication
    And call A is answered

    Examples:
      | case       | what                                | message                                |
      | CW-MS-15.5 | Plain alerting                      | D-ALERT on call A                      |
      | CW-MS-15.6 | The notification of another service | D-ALERT on call A with notification 19 |

  @CW-MS-15.7
  Scenario: The caller can give up while its call waits
    When the SwMI sends D-ALERT on call A with notification 10
    Then the user gets CW INFORM 1 on call A, if the profile declares it
    And the user receives no TNCC-RELEASE indication
    And the user can clear call A

  @CW-MS-15.8 @clause:5.6.1
  Scenario: Once connected to a dispatcher, the caller keeps its call through notification 10 in D-INFO
    Given call A is answered
    When the SwMI sends D-INFO on call A with notification 10
    Then the user gets CW INFORM 1 on call A, if the profile declares it
    And the user receives no TNCC-RELEASE indication
    And the user can clear call A

  Scenario Outline: D-RELEASE with the <move> cause ends the waiting call
    Given the SwMI sends D-ALERT on call A with notification 10
    And the user gets CW INFORM 1 on call A, if the profile declares it
    When the SwMI sends D-RELEASE on call A:
      | disconnect cause | {pixit.<move>_cause} |
    Then the user receives TNCC-RELEASE indication on call A:
      | disconnect cause | {pixit.<move>_cause} or absent |
    And the user gets CW INFORM 2 on call A, if the profile declares it

    Examples:
      | case       | move      |
      | CW-MS-16.1 | roaming   |
      | CW-MS-16.2 | migration |

  # The note of 5.4.4 names only D-RELEASE (W16).
  Scenario Outline: D-DISCONNECT with the <move> cause ends the waiting call
    Given the SwMI sends D-ALERT on call A with notification 10
    And the user gets CW INFORM 1 on call A, if the profile declares it
    When the SwMI sends D-DISCONNECT on call A:
      | disconnect cause | {pixit.<move>_cause} |
    Then the SwMI receives U-RELEASE on call A
    And the user receives TNCC-RELEASE indication on call A:
      | disconnect cause | {pixit.<move>_cause} or absent |
    And the user should get CW INFORM 2 on call A, if the profile declares it

    Examples:
      | case       | move      |
      | CW-MS-16.3 | roaming   |
      | CW-MS-16.4 | migration |

  @CW-MS-16.5 @clause:4.2.6 @needs:pixit.roaming_cause!=1 @needs:pixit.migration_cause!=1
  Scenario: A waiting call that the called user refuses gives no INFORM 2
    Given the SwMI sends D-ALERT on call A with notification 10
    And the user gets CW INFORM 1 on call A, if the profile declares it
    When the SwMI sends D-RELEASE on call A:
      | disconnect cause | 1 |
    Then the user receives TNCC-RELEASE indication on call A
    And the user receives no TNSS-CW-INFORM 2 indication

  @CW-MS-16.6 @clause:4.2.6
  Scenario: Nor should a call that never waited (W16)
    Given the SwMI sends D-ALERT on call A
    When the SwMI sends D-RELEASE on call A:
      | disconnect cause | {pixit.roaming_cause} |
    Then the user receives TNCC-RELEASE indication on call A
    And the user should receive no TNSS-CW-INFORM 2 indication

  @CW-MS-16.7 @clause:4.2.6
  Scenario: A call that has been answered since it waited should give no INFORM 2
    Given the SwMI sends D-ALERT on call A with notification 10
    And the user gets CW INFORM 1 on call A, if the profile declares it
    And call A is answered
    When the SwMI sends D-RELEASE on call A:
      | disconnect cause | {pixit.roaming_cause} |
    Then the user receives TNCC-RELEASE indication on call A
    And the user should receive no TNSS-CW-INFORM 2 indication
