@needs:ms.cad.roles=calling_user
Feature: The calling user
  prETS 300 392-12-6, 6.5.2; readings D3, D9, D10 and D23

  Scenario Outline: <news> with the cause <cause> reaches the user, and the set-up stays pending
    Given Alice rings Bob as call A
    When the SwMI sends D-INFO on call A with CAD <news>:
      | interception cause | <cause> |
    Then the user receives TNSS-CAD-<news> indication on call A:
      | interception cause   | <shown> |
      | dispatcher ssi       | absent  |
      | dispatcher extension | absent  |
    And the SwMI receives no U-DISCONNECT
    And call A is answered

    Examples:
      | case        | news        | cause                                 | shown                                |
      | CAD-MS-01.1 | INTERCEPTED | undefined                             | undefined                            |
      | CAD-MS-01.2 | INTERCEPTED | restricted basic service              | restricted basic service             |
      | CAD-MS-01.3 | INTERCEPTED | restricted destination                | restricted destination               |
      | CAD-MS-01.4 | INTERCEPTED | restricted source                     | restricted source                    |
      | CAD-MS-01.5 | INTERCEPTED | restricted area                       | restricted area                      |
      | CAD-MS-01.6 | INTERCEPTED | restricted source and restricted area | restricted source or restricted area |
      | CAD-MS-02.1 | DIVERTED    | undefined                             | undefined                            |
      | CAD-MS-02.2 | DIVERTED    | restricted basic service              | restricted basic service             |
      | CAD-MS-02.3 | DIVERTED    | restricted destination                | restricted destination               |
      | CAD-MS-02.4 | DIVERTED    | restricted source                     | restricted source                    |
      | CAD-MS-02.5 | DIVERTED    | restricted area                       | restricted area                      |

  Scenario Outline: <news> in <carrier> names its dispatcher by <type>
    Given Alice rings Bob as call A
    When the SwMI sends <carrier> on call A with CAD <news>:
      | interception cause      | restricted destination |
      | dispatcher address type | <type>                 |
      | dispatcher ssi          | Dave                   |
      | dispatcher extension    | <extension>            |
    Then the user receives TNSS-CAD-<news> indication on call A:
      | interception cause   | restricted destination |
      | dispatcher ssi       | Dave                   |
      | dispatcher extension | <shown>                |
    And the SwMI receives no U-DISCONNECT
    And call A is answered

    Examples:
      | case        | news        | carrier           | type | extension    | shown                  |
      | CAD-MS-01.7 | INTERCEPTED | D-CALL PROCEEDING | ssi  | absent       | absent or MNI of Alice |
      | CAD-MS-01.8 | INTERCEPTED | D-INFO            | tsi  | MNI of North | MNI of North           |
      | CAD-MS-02.6 | DIVERTED    | D-ALERT           | ssi  | absent       | absent or MNI of Alice |
      | CAD-MS-02.7 | DIVERTED    | D-INFO            | tsi  | MNI of North | MNI of North           |

  @CAD-MS-01.9
  Scenario: INTERCEPTED in the PDU that assigns the call identifier reaches the user
    Given Alice dials Bob as call A
    And the SwMI receives U-SETUP
    When the SwMI sends D-CALL PROCEEDING on call A with CAD INTERCEPTED:
      | interception cause | restricted basic service |
    Then the user receives TNSS-CAD-INTERCEPTED indication on call A:
      | interception cause | restricted basic service |
    And call A is answered

  @CAD-MS-01.10 @needs:ms.group_calls
  Scenario: INTERCEPTED on a group call reaches the user
    Given Alice dials the group as call G
    And the SwMI receives U-SETUP
    When the SwMI sends D-CALL PROCEEDING on call G with CAD INTERCEPTED:
      | interception cause | restricted destination |
    Then the user receives TNSS-CAD-INTERCEPTED indication on call G:
      | interception cause | restricted destination |
    And call G is answered

  @CAD-MS-02.8
  Scenario: DIVERTED in D-CONNECT reaches the user, and the call with the dispatcher connects
    Given Alice rings Bob as call A
    When the SwMI sends D-CONNECT on call A with CAD DIVERTED:
      | interception cause | restricted basic service |
    Then the user receives TNSS-CAD-DIVERTED indication on call A:
      | interception cause | restricted basic service |
    And the user receives TNCC-SETUP confirm on call A
    And the SwMI can clear call A

  Scenario Outline: ACCEPTED in <carrier> after an interception reaches the user, and the set-up goes on
    Given Alice rings Bob as call A
    And call A has been intercepted
    When the SwMI sends <carrier> on call A with CAD ACCEPTED
    Then the user receives TNSS-CAD-ACCEPTED indication on call A
    And call A is answered
    And the SwMI can clear call A

    Examples:
      | case        | carrier |
      | CAD-MS-03.1 | D-INFO  |
      | CAD-MS-03.2 | D-ALERT |

  @CAD-MS-03.3
  Scenario: ACCEPTED after a diversion reaches the user, and the call goes on
    Given Alice rings Bob as call A
    And call A has been diverted
    And call A is answered
    When the SwMI sends D-INFO on call A with CAD ACCEPTED
    Then the user receives TNSS-CAD-ACCEPTED indication on call A
    And the user receives no TNCC-RELEASE indication
    And the SwMI can clear call A

  @CAD-MS-03.4
  Scenario: ACCEPTED reaches the user though no INTERCEPTED came before it (D16)
    Given Alice rings Bob as call A
    When the SwMI sends D-INFO on call A with CAD ACCEPTED
    Then the user receives TNSS-CAD-ACCEPTED indication on call A
    And call A is answered

  Scenario Outline: REJECTED in D-RELEASE with the cause <cause> reaches the user, and the call ends
    Given Alice rings Bob as call A
    And call A has been intercepted
    When the SwMI sends D-RELEASE on call A with CAD REJECTED:
      | rejection cause | <cause> |
    Then the user receives TNSS-CAD-REJECTED indication on call A:
      | rejection cause | <cause> |
      | dispatcher ssi  | absent  |
    And the user receives TNCC-RELEASE indication on call A

    Examples:
      | case        | cause                    |
      | CAD-MS-04.1 | undefined                |
      | CAD-MS-04.2 | restricted basic service |
      | CAD-MS-04.3 | restricted destination   |
      | CAD-MS-04.4 | restricted source        |
      | CAD-MS-04.5 | restricted area          |

  @CAD-MS-04.6
  Scenario: REJECTED in D-DISCONNECT ends the talk with the dispatcher, whom it names
    Given Alice rings Bob as call A
    And call A has been diverted
    And call A is answered
    When the SwMI sends D-DISCONNECT on call A with CAD REJECTED:
      | rejection cause         | restricted area |
      | dispatcher address type | tsi             |
      | dispatcher ssi          | Dave            |
      | dispatcher extension    | MNI of North    |
    Then the user receives TNSS-CAD-REJECTED indication on call A:
      | rejection cause      | restricted area |
      | dispatcher ssi       | Dave            |
      | dispatcher extension | MNI of North    |
    And the SwMI receives U-RELEASE on call A
    And the user receives TNCC-RELEASE indication on call A

  @CAD-MS-04.7
  Scenario: REJECTED in D-INFO reaches the user, and the call ends
    Given Alice rings Bob as call A
    And call A has been intercepted
    When the SwMI sends D-INFO on call A with CAD REJECTED:
      | rejection cause         | restricted source |
      | dispatcher address type | ssi               |
      | dispatcher ssi          | Dave              |
    Then the user receives TNSS-CAD-REJECTED indication on call A:
      | rejection cause      | restricted source      |
      | dispatcher ssi       | Dave                   |
      | dispatcher extension | absent or MNI of Alice |
    And call A ends, whichever side clears

  Scenario Outline: A call is <first> and accepted, then <second> and accepted again
    Given Alice rings Bob as call A
    And call A has been <first>
    And call A has been accepted
    When the SwMI sends D-INFO on call A with CAD <news>:
      | interception cause | restricted source |
    Then the user receives TNSS-CAD-<news> indication on call A:
      | interception cause | restricted source |
    When the SwMI sends D-INFO on call A with CAD ACCEPTED
    Then the user receives TNSS-CAD-ACCEPTED indication on call A
    And call A is answered

    Examples:
      | case        | first       | second      | news        |
      | CAD-MS-05.1 | intercepted | intercepted | INTERCEPTED |
      | CAD-MS-05.2 | intercepted | diverted    | DIVERTED    |

  @CAD-MS-05.3
  Scenario: The user can clear during the first authorization
    Given Alice rings Bob as call A
    And call A has been intercepted
    Then the user can clear call A

  @CAD-MS-05.4
  Scenario: The user can clear during the second authorization
    Given Alice rings Bob as call A
    And call A has been diverted
    And call A is answered
    And call A has been accepted
    When the SwMI sends D-INFO on call A with CAD INTERCEPTED:
      | interception cause | restricted source |
    Then the user receives TNSS-CAD-INTERCEPTED indication on call A:
      | interception cause | restricted source |
    And the user can clear call A
