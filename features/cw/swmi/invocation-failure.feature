Feature: Refusing an invocation
  ETS 300 392-12-11, 5.4.2.2.1. The carrier depends on whether the SwMI knew the
  user to be busy when it offered the call. Disconnect cause 2 is "called party busy".

  Scenario Outline: Not known to be busy and <cause>: D-INFO, and the call goes on
    Given Alice has <subscription>
    And Carol rings Alice as call B
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Alice receives D-INFO on call B with CW INVOCATION FAILURE:
      | invocation failure cause | <cause> |
    And Carol receives no notification
    And call B is answered

    Examples:
      | case         | cause          | subscription             | needs              |
      | CW-SWMI-06.1 | not subscribed | no CW subscription       |                    |
      | CW-SWMI-06.2 | not activated  | Call Waiting deactivated | swmi.cw.activation |

  @CW-SWMI-06.3 @needs:swmi.isi
  Scenario: The caller's SwMI does not hear that a refused call is waiting
    Given Alice has no CW subscription
    And Carol belongs to North
    And Carol rings Alice as call B
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Alice receives D-INFO on call B with CW INVOCATION FAILURE:
      | invocation failure cause | not subscribed |
    And North receives no notification
    And call B is answered

  @CW-SWMI-06.4
  Scenario: A user whose call has ended is no longer known to be busy
    Given Alice has no CW subscription
    And Alice and Bob are in call A
    And Bob clears call A
    And Carol rings Alice as call B
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Alice receives D-INFO on call B with CW INVOCATION FAILURE:
      | invocation failure cause | not subscribed |

  @CW-SWMI-06.5 @needs:swmi.cw.activation
  Scenario: What the SwMI knew at an earlier offer does not count
    Given Alice and Bob are in call A
    And Alice has let Carol's call B wait
    And Carol clears call B
    And Bob clears call A
    And Alice has deactivated Call Waiting
    Then Alice cannot let Carol's call C wait, being not activated

  Scenario Outline: Known to be busy and <cause>: D-RELEASE, and the active call goes on
    Given Alice has <subscription>
    And Alice and Bob are in call A
    And Carol rings Alice as call B
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Alice receives D-RELEASE on call B with CW INVOCATION FAILURE:
      | disconnect cause         | 2       |
      | invocation failure cause | <cause> |
    And call B is cleared towards Carol
    And Bob can clear call A

    Examples:
      | case         | cause          | subscription             | needs                      |
      | CW-SWMI-07.1 | not subscribed | no CW subscription       | swmi.offers_to_busy        |
      | CW-SWMI-07.2 | not activated  | Call Waiting deactivated | swmi.cw.offers_deactivated |

  @CW-SWMI-07.3 @needs:swmi.cw.activation
  Scenario: A busy user who deactivates after the offer is refused in D-RELEASE
    Given Alice and Bob are in call A
    And Carol rings Alice as call B
    And Alice has deactivated Call Waiting
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Alice receives D-RELEASE on call B with CW INVOCATION FAILURE:
      | disconnect cause         | 2             |
      | invocation failure cause | not activated |
    And call B is cleared towards Carol

  @CW-SWMI-07.4 @needs:swmi.cw.activation
  Scenario: What counts is what the SwMI knew at the offer, though the user is free by now
    Given Alice and Bob are in call A
    And Carol rings Alice as call B
    And Alice has deactivated Call Waiting
    And Bob clears call A
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Alice receives D-RELEASE on call B with CW INVOCATION FAILURE:
      | disconnect cause         | 2             |
      | invocation failure cause | not activated |
    And call B is cleared towards Carol

  @CW-SWMI-07.12 @needs:swmi.offers_to_busy
  Scenario: So it does for a user with no subscription
    Given Alice has no CW subscription
    And Alice and Bob are in call A
    And Carol rings Alice as call B
    And Bob clears call A
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Alice receives D-RELEASE on call B with CW INVOCATION FAILURE:
      | disconnect cause         | 2              |
      | invocation failure cause | not subscribed |
    And call B is cleared towards Carol

  @CW-SWMI-07.5 @needs:swmi.cw.activation @needs:swmi.isi
  Scenario: A refused call from another SwMI is cleared there
    Given Carol belongs to North
    And Alice and Bob are in call A
    And Carol rings Alice as call B
    And Alice has deactivated Call Waiting
    When Alice sends U-ALERT on call B with CW INVOKE
    Then Alice receives D-RELEASE on call B with CW INVOCATION FAILURE:
      | disconnect cause         | 2             |
      | invocation failure cause | not activated |
    And call B is cleared towards Carol
