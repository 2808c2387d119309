Feature: While a call waits
  ETS 300 392-12-11, 5.4.2.1.2.1, 5.6.1 and 5.7

  @CW-SWMI-04.1
  Scenario: A call should still be waiting just inside 30 s
    Given Carol rings Alice as call B
    And Alice sends U-ALERT on call B with CW INVOKE
    And the CW waiting timer starts
    And Carol receives D-ALERT on call B with notification 10
    When the CW waiting timer is about to expire
    Then Alice should be able to accept call B

  @CW-SWMI-04.2
  Scenario: An ignored call should be cleared when T2 expires, and the active one go on
    Given Alice and Bob are in call A
    And Carol rings Alice as call B
    And Alice sends U-ALERT on call B with CW INVOKE
    And the CW waiting timer starts
    When Carol receives D-ALERT on call B with notification 10
    Then Carol should receive D-DISCONNECT or D-RELEASE on call B when the CW waiting timer expires
    And call B should be cleared towards Alice
    And Bob can clear call A

  @CW-SWMI-04.3
  Scenario: An accepted call should outlast T2
    Given Alice has let Carol's call B wait
    And the CW waiting timer starts
    And Alice has accepted call B
    When the CW waiting timer has run out
    Then Carol should receive no D-DISCONNECT or D-RELEASE
    And Carol can clear call B

  @CW-SWMI-04.4 @needs:swmi.cw.max_calls>=2 @needs:swmi.cw.waiting_timer>=30s
  Scenario: A second call should have a T2 of its own
    Given Alice has let Carol's call B wait
    And 10 s pass
    And Dave rings Alice as call C
    And Alice sends U-ALERT on call C with CW INVOKE
    And the CW waiting timer starts
    And Dave receives D-ALERT on call C with notification 10
    When Carol clears call B
    Then Dave should receive D-DISCONNECT or D-RELEASE on call C when the CW waiting timer expires
    And call C should be cleared towards Alice

  @CW-SWMI-05.1
  Scenario: U-CONNECT connects the waiting call
    Given Alice and Bob are in call A
    And Alice has let Carol's call B wait
    And Alice clears call A
    When Alice sends U-CONNECT on call B
    Then Carol receives D-CONNECT on call B
    And Alice receives D-CONNECT ACKNOWLEDGE on call B
    And Carol can clear call B

  @CW-SWMI-05.2 @needs:swmi.isi
  Scenario: U-CONNECT connects a waiting call from another SwMI
    Given Carol belongs to North
    And Alice has let Carol's call B wait
    When Alice sends U-CONNECT on call B
    Then North receives CONNECT in CONNECT on call B
    And North answers with CONNECT ACKNOWLEDGE on call B
    And Alice receives D-CONNECT ACKNOWLEDGE on call B

  @CW-SWMI-05.3
  Scenario: The call waits for U-CONNECT, even once the user is free
    Given Alice and Bob are in call A
    And Alice has let Carol's call B wait
    When Bob clears call A
    Then Carol receives no D-CONNECT or D-DISCONNECT or D-RELEASE
    And Alice can accept call B

  @needs:swmi.cw.max_calls>=2
  Scenario Outline: Of two waiting calls the <which> is connected, and the other waits on
    Given Alice has let Carol's call B wait
    And Alice has let Dave's call C wait
    When Alice accepts call <first>
    Then Alice can clear call <first>
    And Alice can accept call <second>

    Examples:
      | case         | which | first | second |
      | CW-SWMI-05.4 | older | B     | C      |
      | CW-SWMI-05.5 | newer | C     | B      |

  Scenario Outline: <title> clears the waiting call, and the active one goes on
    Given <where>
    And Alice and Bob are in call A
    And Alice has let Carol's call B wait
    When <who> clears call B
    Then Bob can clear call A

    Examples:
      | case         | title                         | who   | where                        | needs    |
      | CW-SWMI-05.6 | The served user               | Alice | Carol has no CW subscription |          |
      | CW-SWMI-05.7 | The caller                    | Carol | Carol has no CW subscription |          |
      | CW-SWMI-05.8 | Over the ISI, the served user | Alice | Carol belongs to North       | swmi.isi |
      | CW-SWMI-05.9 | Over the ISI, the caller      | Carol | Carol belongs to North       | swmi.isi |

  @CW-SWMI-05.10 @needs:swmi.cw.activation
  Scenario: A call that is waiting already outlasts a deactivation
    Given Alice has let Carol's call B wait
    When Alice deactivates Call Waiting
    Then Alice can accept call B

  @CW-SWMI-28.1 @needs:swmi.hold.supported
  Scenario: With the active call on hold, the waiting one should be connected
    Given Alice has a HOLD subscription
    And Alice and Bob are in call A
    And Alice has let Carol's call B wait
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice should receive D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    And Bob should receive D-INFO on call A with notification 11
    And Alice should be able to accept call B
    And Carol should be able to clear call B
    And Bob should be able to clear call A

  @needs:swmi.cw.activation @needs:swmi.hold.interrogation
  Scenario Outline: PDUs of two services in one U-FACILITY are each answered, with CW <place>
    Given Alice has a HOLD subscription
    When Alice sends U-FACILITY with <PDUs>:
      | U-FACILITY: routeing | 1 |
    Then Alice receives D-FACILITY with CW DEACTIVATE ACK:
      | activation/deactivation result | successful    |
      | activation state               | not activated |
    And HOLD INTERROGATE ACK tells Alice of no call

    Examples:
      | case         | place | PDUs                               |
      | CW-SWMI-28.2 | first | CW DEACTIVATE and HOLD INTERROGATE |
      | CW-SWMI-28.3 | last  | HOLD INTERROGATE and CW DEACTIVATE |
