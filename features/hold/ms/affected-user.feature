Feature: The affected user's terminal
  EN 300 392-12-12, 5.4.4 and 4.2.1 to 4.2.3

  Scenario Outline: The <role> keeps the call while the other party holds and retrieves it
    Given <parties> are in call A
    When the SwMI sends D-INFO on call A with notification 11
    Then the user gets INFORM 1 on call A, if the profile declares it
    And the user receives no TNCC-RELEASE indication
    When the SwMI sends <carrier> on call A with notification 12
    Then the user gets INFORM 2 on call A, if the profile declares it
    And the user receives no TNCC-RELEASE indication
    And the user can clear call A

    Examples:
      | case         | role                         | parties       | carrier      | needs              |
      | HOLD-MS-27.1 | caller                       | Alice and Bob | D-INFO       |                    |
      | HOLD-MS-27.2 | called user                  | Bob and Alice | D-TX GRANTED |                    |
      | HOLD-MS-27.3 | terminal that has no SS-HOLD | Alice and Bob | D-INFO       | !ms.hold.supported |

  @HOLD-MS-27.4 @clause:4.2.1 @needs:ms.hold.inform_1
  Scenario: Notification 11 gives INFORM 1
    Given Alice and Bob are in call A
    When the SwMI sends D-INFO on call A with notification 11
    Then the user receives TNSS-HOLD-INFORM 1 indication on call A

  Scenario Outline: Notification 12 in <carrier> gives INFORM 2
    Given Alice and Bob are in call A
    And the SwMI sends D-INFO on call A with notification 11
    And the user gets INFORM 1 on call A, if the profile declares it
    When the SwMI sends <carrier> on call A with notification 12
    Then the user receives TNSS-HOLD-INFORM 2 indication on call A

    @clause:4.2.2
    Examples:
      | case         | carrier      | needs            |
      | HOLD-MS-27.5 | D-INFO       | ms.hold.inform_2 |
      | HOLD-MS-27.6 | D-TX GRANTED | ms.hold.inform_2 |

  @HOLD-MS-27.7
  Scenario: The notification of another service is not taken for a hold
    Given Alice and Bob are in call A
    When the SwMI sends D-INFO on call A with notification 19
    Then the user receives no TNSS-HOLD-INFORM 1 indication or TNSS-HOLD-INFORM 2 indication
    And the SwMI can clear call A

  @HOLD-MS-27.8
  Scenario: The affected user can clear the call while it is on hold
    Given Bob and Alice are in call A
    When the SwMI sends D-INFO on call A with notification 11
    Then the user gets INFORM 1 on call A, if the profile declares it
    And the user receives no TNCC-RELEASE indication
    And the user can clear call A

  @HOLD-MS-27.9 @clause:4.2.1 @needs:ms.hold.inform_1
  Scenario: A call that is held again gives INFORM 1 again
    Given Alice and Bob are in call A
    And the SwMI sends D-INFO on call A with notification 11
    And the user gets INFORM 1 on call A, if the profile declares it
    And the SwMI sends D-INFO on call A with notification 12
    And the user gets INFORM 2 on call A, if the profile declares it
    When the SwMI sends D-INFO on call A with notification 11
    Then the user receives TNSS-HOLD-INFORM 1 indication on call A

  Scenario Outline: D-RELEASE with the <move> cause ends the held call
    Given Alice and Bob are in call A
    And the SwMI sends D-INFO on call A with notification 11
    And the user gets INFORM 1 on call A, if the profile declares it
    When the SwMI sends D-RELEASE on call A:
      | disconnect cause | {pixit.<move>_cause} |
    Then the user receives TNCC-RELEASE indication on call A:
      | disconnect cause | {pixit.<move>_cause} or absent |
    And the user gets INFORM 3 on call A, if the profile declares it

    Examples:
      | case         | move      |
      | HOLD-MS-28.1 | roaming   |
      | HOLD-MS-28.2 | migration |

  Scenario Outline: D-DISCONNECT with the <move> cause ends the held call
    Given Bob and Alice are in call A
    And the SwMI sends D-INFO on call A with notification 11
    And the user gets INFORM 1 on call A, if the profile declares it
    When the SwMI sends D-DISCONNECT on call A:
      | disconnect cause | {pixit.<move>_cause} |
    Then the SwMI receives U-RELEASE on call A
    And the user receives TNCC-RELEASE indication on call A:
      | disconnect cause | {pixit.<move>_cause} or absent |
    And the user gets INFORM 3 on call A, if the profile declares it

    Examples:
      | case         | move      |
      | HOLD-MS-28.3 | roaming   |
      | HOLD-MS-28.4 | migration |

  @HOLD-MS-28.5 @clause:4.2.3 @needs:ms.hold.inform_3
  Scenario: The roaming cause in D-RELEASE gives INFORM 3
    Given Alice and Bob are in call A
    And the SwMI sends D-INFO on call A with notification 11
    And the user gets INFORM 1 on call A, if the profile declares it
    When the SwMI sends D-RELEASE on call A:
      | disconnect cause | {pixit.roaming_cause} |
    Then the user receives TNSS-HOLD-INFORM 3 indication on call A
    And the user receives TNCC-RELEASE indication on call A

  @HOLD-MS-28.6 @clause:4.2.3 @needs:ms.hold.inform_3
  Scenario: The migration cause in D-DISCONNECT gives INFORM 3
    Given Alice and Bob are in call A
    And the SwMI sends D-INFO on call A with notification 11
    And the user gets INFORM 1 on call A, if the profile declares it
    When the SwMI sends D-DISCONNECT on call A:
      | disconnect cause | {pixit.migration_cause} |
    Then the SwMI receives U-RELEASE on call A
    And the user receives TNSS-HOLD-INFORM 3 indication on call A
    And the user receives TNCC-RELEASE indication on call A

  @HOLD-MS-28.7 @clause:4.2.3 @needs:pixit.roaming_cause!=1 @needs:pixit.migration_cause!=1
  Scenario: A held call that the other party clears gives no INFORM 3
    Given Alice and Bob are in call A
    And the SwMI sends D-INFO on call A with notification 11
    And the user gets INFORM 1 on call A, if the profile declares it
    When the SwMI sends D-RELEASE on call A:
      | disconnect cause | 1 |
    Then the user receives TNCC-RELEASE indication on call A
    And the user receives no TNSS-HOLD-INFORM 3 indication
