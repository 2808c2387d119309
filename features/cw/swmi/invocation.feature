Feature: Offering a call to a busy user, and letting it wait
  ETS 300 392-12-11, 5.4.2.1.1. What is said of the offer stands in a note.

  Scenario Outline: A call should be offered to a subscriber who is busy in <title>
    Given <active call>
    When Dave dials Alice as call B
    Then Alice should receive D-SETUP on call B
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Dave receives D-ALERT on call B with notification 10

    Examples:
      | case         | title            | active call                 | needs            |
      | CW-SWMI-01.1 | an outgoing call | Alice and Bob are in call A |                  |
      | CW-SWMI-01.2 | an incoming call | Bob and Alice are in call A |                  |
      | CW-SWMI-01.3 | a group call     | Alice has made group call A | swmi.group_calls |

  @CW-SWMI-01.4 @needs:swmi.isi
  Scenario: So should a call from another SwMI
    Given Carol belongs to North
    And Alice and Bob are in call A
    When Carol dials Alice as call B
    Then Alice should receive D-SETUP on call B
    And Alice can clear call B

  @CW-SWMI-01.5 @needs:swmi.cw.max_calls>=2
  Scenario: So should a second call, while one is waiting
    Given Alice and Bob are in call A
    And Alice has let Carol's call B wait
    When Dave dials Alice as call C
    Then Alice should receive D-SETUP on call C
    And Alice can clear call C

  @CW-SWMI-01.6 @needs:swmi.cw.activation @needs:!swmi.cw.offers_deactivated
  Scenario: A call should not be offered to a busy user who has deactivated the service
    Given Alice has Call Waiting deactivated
    And Alice and Bob are in call A
    When Carol dials Alice as call B
    Then call B should be cleared towards Carol
    And Alice should receive no D-SETUP
    And Bob can clear call A

  @CW-SWMI-02.1
  Scenario: The caller is notified in D-ALERT, and the active call goes on
    Given Carol has no CW subscription
    And Alice and Bob are in call A
    And Carol rings Alice as call B
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Carol receives D-ALERT on call B with notification 10
    And Alice receives no CW INVOCATION FAILURE
    And Bob can clear call A

  @CW-SWMI-02.2
  Scenario: The caller is notified though the SwMI did not know the user to be busy
    Given Carol rings Alice as call B
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Carol receives D-ALERT on call B with notification 10

  @CW-SWMI-02.3 @needs:swmi.cw.max_calls>=2
  Scenario: Only the caller of the new waiting call is notified
    Given Alice and Bob are in call A
    And Alice has let Carol's call B wait
    And Dave rings Alice as call C
    When Alice sends U-ALERT on call C with CW INVOKE
    Then Dave receives D-ALERT on call C with notification 10
    And Carol receives no notification

  @CW-SWMI-02.4
  Scenario: U-ALERT without INVOKE is not notified as waiting
    Given Alice and Bob are in call A
    And Carol rings Alice as call B
    When Alice sends U-ALERT on call B
    Then Carol receives no notification

  @CW-SWMI-02.5
  Scenario: A caller who asked for direct set-up is notified in D-ALERT too
    Given Carol dials Alice as call B:
      | hook method selection | 0 |
    And call B reaches its called party
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Carol receives D-ALERT on call B with notification 10
    And Alice can accept call B

  Scenario Outline: The caller is notified of a call <kind>
    Given Carol dials Alice as call B:
      | <element> | <value> |
    And call B reaches its called party
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Carol receives D-ALERT on call B with notification 10

    Examples:
      | case         | kind                     | element                  | value      | needs       |
      | CW-SWMI-02.6 | that is duplex           | simplex/duplex selection | 1          | swmi.duplex |
      | CW-SWMI-02.7 | with a withheld identity | clir control             | restricted | swmi.clir   |

  @CW-SWMI-02.8
  Scenario: An invocation serves one call only
    Given Alice has let Carol's call B wait
    And Carol clears call B
    And Carol rings Alice as call C
    When Alice sends U-ALERT on call C
    Then Carol receives no notification

  @needs:swmi.isi
  Scenario Outline: The caller's SwMI gets ALERTING with the status "waiting", <title>
    Given Carol belongs to North
    And <state>
    And Carol rings Alice as call B
    When Alice sends U-ALERT on call B with CW INVOKE
    Then North receives ALERTING in ALERTING on call B with notification 10:
      | call status | waiting |

    Examples:
      | case         | title                             | state                        |
      | CW-SWMI-03.1 | for a user known to be busy       | Alice and Bob are in call A  |
      | CW-SWMI-03.2 | for a caller with no subscription | Carol has no CW subscription |

  @CW-SWMI-03.3 @needs:swmi.isi
  Scenario: Plain alerting crosses the ISI without that status
    Given Carol belongs to North
    And Carol rings Alice as call B
    When Alice sends U-ALERT on call B
    Then North receives no notification
