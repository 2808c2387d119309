Feature: A failed invocation
  ETS 300 392-12-11, 5.4.1.2.1, 4.2.8 and 4.3. After a failure in D-INFO the
  terminal may keep the call or clear it (W12).

  Background:
    Given the user is busy, with call B waiting

  Scenario Outline: The cause "<cause>" in D-INFO reaches the user
    When the SwMI sends D-INFO on call B with CW INVOCATION FAILURE:
      | invocation failure cause | <cause> |
    Then the user receives TNSS-CW-INVOCATION FAILURE indication on call B:
      | invocation failure cause | <cause> |
    And the terminal keeps call B alerting, or clears it
    And the SwMI can clear call A

    Examples:
      | case       | cause           |
      | CW-MS-11.1 | any reason      |
      | CW-MS-11.2 | not subscribed  |
      | CW-MS-11.3 | not activated   |
      | CW-MS-11.4 | maximum reached |

  Scenario Outline: The cause "<cause>" in D-RELEASE reaches the user, and the call ends
    When the SwMI sends D-RELEASE on call B with CW INVOCATION FAILURE:
      | disconnect cause         | 2       |
      | invocation failure cause | <cause> |
    Then the user receives TNSS-CW-INVOCATION FAILURE indication on call B:
      | invocation failure cause | <cause> |
    And the user receives TNCC-RELEASE indication on call B
    And the SwMI can clear call A

    Examples:
      | case       | cause           |
      | CW-MS-11.5 | any reason      |
      | CW-MS-11.6 | not subscribed  |
      | CW-MS-11.7 | not activated   |
      | CW-MS-11.8 | maximum reached |

  @CW-MS-11.9 @needs:ms.cw.max_calls>=2
  Scenario: A failure is for the call that it names, and the other waits on
    Given Alice has let Dave's call C wait
    When the SwMI sends D-RELEASE on call B with CW INVOCATION FAILURE:
      | disconnect cause         | 2          |
      | invocation failure cause | any reason |
    Then the user receives TNSS-CW-INVOCATION FAILURE indication on call B:
      | invocation failure cause | any reason |
    And the user receives TNCC-RELEASE indication on call B
    And the SwMI can clear call A
    And Alice can accept call C

  @CW-MS-11.10 @needs:ms.cw.max_calls>=2 @needs:ms.cw.location_change
  Scenario: LOCATION CHANGE does not count a call whose invocation has failed
    Given Alice has let Dave's call C wait
    And the SwMI sends D-INFO on call C with CW INVOCATION FAILURE:
      | invocation failure cause | maximum reached |
    And the user receives TNSS-CW-INVOCATION FAILURE indication on call C
    And the SwMI may receive U-DISCONNECT on call C
    And the user may receive TNCC-RELEASE indication or TNCC-RELEASE confirm on call C
    When the terminal roams
    Then the terminal announces 1 waiting call

  Scenario Outline: <reject> reaches the user as a failed invocation
    When the SwMI sends D-INFO on call B with CW <reject>
    Then the user receives TNSS-CW-INVOCATION FAILURE indication on call B:
      | invocation failure cause | <cause> |
    And the terminal keeps call B alerting, or clears it
    And the SwMI can clear call A

    Examples:
      | case       | reject        | cause         |
      | CW-MS-12.1 | NOT SUPPORTED | not supported |
      | CW-MS-12.2 | ISI PROBLEM   | any           |

  @CW-MS-12.3
  Scenario: ACTION NOT SUPPORTED reaches the user as a failed invocation
    When the SwMI sends D-INFO on call B with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | 10 |
    Then the user receives TNSS-CW-INVOCATION FAILURE indication on call B
    And the terminal keeps call B alerting, or clears it
    And the SwMI can clear call A

  @CW-MS-12.4
  Scenario: NOT SUPPORTED in D-RELEASE reaches the user too
    When the SwMI sends D-RELEASE on call B with CW NOT SUPPORTED
    Then the user receives TNSS-CW-INVOCATION FAILURE indication on call B:
      | invocation failure cause | not supported |
    And the user receives TNCC-RELEASE indication on call B
    And the SwMI can clear call A
