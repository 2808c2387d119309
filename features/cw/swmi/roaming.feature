Feature: The served user roams with waiting calls
  ETS 300 392-12-11, 5.4.2.1.2.2 and 5.4.2.2.2.1. Unlike in Call Hold, the SwMI
  waits to be asked, answers even if nothing has changed, and runs Tloc_change
  from the request.

  @CW-SWMI-08.1 @needs:swmi.cw.location_change
  Scenario: LOCATION CHANGE in U-RESTORE is acknowledged, and not before it comes
    Given Alice has let Carol's call B wait
    When Alice roams
    Then Alice receives no CW LOCATION CHANGE ACK
    When Alice announces 1 waiting call in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
    And Alice can accept call B

  @CW-SWMI-08.2 @needs:swmi.cw.location_change
  Scenario: With an active call it comes in U-FACILITY, and the answer leaves that call out
    Given Alice and Bob are in call A
    And Alice has let Carol's call B wait
    And Alice roams
    And Alice answers with U-RESTORE on call A
    And Alice receives D-RESTORE-ACK
    When Alice announces 1 waiting call in U-FACILITY
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
    And Bob can clear call A
    And Alice can accept call B

  @needs:swmi.cw.location_change
  Scenario Outline: A call whose identifier is <fate> is acknowledged, and can be accepted
    Given Alice has let Carol's call B wait
    And at Alice's next move, call B is to be <fate>
    And Alice roams
    When Alice announces 1 waiting call in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | <fate> |
    And Alice can accept call B
    And Carol can clear call B

    Examples:
      | case         | fate    | needs                           |
      | CW-SWMI-08.3 | changed | swmi.controls.change_identifier |
      | CW-SWMI-08.4 | kept    | swmi.controls.keep_identifier   |

  @CW-SWMI-08.5 @clause:5.4.2.2.2.1 @needs:swmi.cw.location_change @needs:swmi.controls.lose_call
  Scenario: A lost call is named, and is gone
    Given Alice has let Carol's call B wait
    And at Alice's next move, call B is to be lost
    When Alice roams
    And Alice announces 1 waiting call in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | lost |
    And call B should be cleared towards Carol

  @CW-SWMI-08.6 @needs:swmi.cw.location_change @needs:swmi.cw.max_calls>=2
  @needs:swmi.controls.change_identifier @needs:swmi.controls.lose_call
  Scenario: One call is lost and another changed
    Given Alice has let Carol's call B wait
    And Alice has let Dave's call C wait
    And at Alice's next move, call B is to be lost
    And at Alice's next move, call C is to be changed
    When Alice roams
    And Alice announces 2 waiting calls in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | lost    |
      | C | changed |
    And call B should be cleared towards Carol
    And Alice can accept call C

  @CW-SWMI-08.7 @needs:swmi.cw.location_change @needs:swmi.cw.max_calls>=2
  @needs:swmi.controls.change_identifier @needs:swmi.controls.keep_identifier
  Scenario: One call is kept and another changed
    Given Alice has let Carol's call B wait
    And Alice has let Dave's call C wait
    And at Alice's next move, call B is to be kept
    And at Alice's next move, call C is to be changed
    And Alice roams
    When Alice announces 2 waiting calls in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | kept    |
      | C | changed |
    And Alice can clear call C
    And Alice can accept call B

  @CW-SWMI-08.8 @needs:swmi.cw.location_change @needs:swmi.controls.change_identifier
  Scenario: A second roaming starts from the identifier that the first gave
    Given Alice has let Carol's call B wait
    And at Alice's next move, call B is to be changed
    And Alice roams
    And Alice announces 1 waiting call in U-RESTORE
    And CW LOCATION CHANGE ACK tells Alice:
      | B | changed |
    And at Alice's next move, call B is to be changed
    And Alice roams
    When Alice announces 1 waiting call in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed |
    And Alice can accept call B

  @CW-SWMI-08.9 @needs:swmi.cw.location_change @needs:swmi.isi
  Scenario: Roaming is no affair of the caller's SwMI
    Given Carol belongs to North
    And Alice has let Carol's call B wait
    When Alice roams
    And Alice announces 1 waiting call in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
    And Alice can accept call B

  @CW-SWMI-08.12 @clause:5.2.2.9 @needs:swmi.cw.location_change
  Scenario: LOCATION CHANGE is answered though the caller of the only waiting call has just given up
    Given Alice has let Carol's call B wait
    And Alice roams
    When Carol gives up call B
    And Alice announces 1 waiting call in U-RESTORE
    Then Alice is answered, and learns that call B has ended

  @CW-SWMI-08.13 @needs:swmi.cw.location_change @needs:swmi.hold.location_change @needs:swmi.controls.change_identifier
  Scenario: A waiting call and a held one are each reported by their own service
    Given Alice has a HOLD subscription
    And Alice has called Bob and held call A
    And Alice has let Carol's call B wait
    And at Alice's next move, call A is to be changed
    And at Alice's next move, call B is to be changed
    When Alice roams
    And Alice announces 1 waiting call in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed |
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed |
    And Alice can clear call B
    And Alice can take call A off hold

  @CW-SWMI-08.14 @needs:swmi.cw.location_change @needs:pixit.response_time<=3s|swmi.cw.waiting_timer>=50s
  Scenario: The answer leaves out a call that waits for another user
    Given Bob has let Dave's call C wait
    And Alice has let Carol's call B wait
    And Alice roams
    When Alice announces 1 waiting call in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
    And Bob can clear call C
    And Alice can clear call B

  @CW-SWMI-08.15 @needs:swmi.cw.location_change @needs:swmi.controls.lose_call
  Scenario: A call that was lost in one roaming is not named in the next
    Given Alice has let Carol's call B wait
    And at Alice's next move, call B is to be lost
    And Alice roams
    And Alice announces 1 waiting call in U-RESTORE
    And CW LOCATION CHANGE ACK tells Alice:
      | B | lost |
    And call B should be cleared towards Carol
    And Alice has let Dave's call C wait
    And Alice roams
    When Alice announces 1 waiting call in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | C | changed or kept |
    And Alice can accept call C

  @CW-SWMI-09.1 @needs:swmi.cw.location_change @needs:swmi.controls.stall_call @needs:swmi.cw.waiting_timer>=30s
  Scenario: A call that is unfinished when Tloc_change expires is lost
    Given Alice has let Carol's call B wait
    And at Alice's next move, call B is to be stalled
    And Alice roams
    And 2 s pass
    When Alice announces 1 waiting call in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | lost when the timer expires |
    And call B should be cleared towards Carol

  @CW-SWMI-09.2 @needs:swmi.cw.location_change @needs:swmi.controls.stall_call @needs:swmi.cw.waiting_timer>=30s
  @needs:swmi.cw.max_calls>=2 @needs:swmi.cw.location_change_timer<15s|swmi.cw.waiting_timer>=60s
  Scenario: A call that finished in time survives the expiry
    Given Alice has let Carol's call B wait
    And Alice has let Dave's call C wait
    And at Alice's next move, call B is to be stalled
    And Alice roams
    When Alice announces 2 waiting calls in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | lost when the timer expires |
      | C | changed or kept             |
    And call B should be cleared towards Carol
    And Alice can accept call C

  @CW-SWMI-09.3 @needs:swmi.cw.location_change @needs:swmi.cw.waiting_timer>=30s
  @needs:swmi.cw.location_change_timer<15s|swmi.cw.waiting_timer>=60s
  Scenario: Tloc_change has no effect once the request is answered
    Given Alice has let Carol's call B wait
    And Alice roams
    And Alice announces 1 waiting call in U-RESTORE
    And the CW location change timer starts
    And CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
    When the CW location change timer has run out
    Then Alice can accept call B

  @CW-SWMI-09.4 @needs:swmi.cw.location_change @needs:swmi.controls.stall_call @needs:swmi.cw.waiting_timer>=30s
  @needs:swmi.cw.max_calls>=2 @needs:swmi.cw.location_change_timer<15s|swmi.cw.waiting_timer>=60s
  Scenario: Every unfinished call is lost at the expiry
    Given Alice has let Carol's call B wait
    And Alice has let Dave's call C wait
    And at Alice's next move, call B is to be stalled
    And at Alice's next move, call C is to be stalled
    And Alice roams
    When Alice announces 2 waiting calls in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | lost when the timer expires |
      | C | lost when the timer expires |
    And call B should be cleared towards Carol
    And call C should be cleared towards Dave

  @CW-SWMI-10.1 @needs:!swmi.cw.location_change
  Scenario: Without the procedure, LOCATION CHANGE is rejected, and the caller should be cleared
    Given Alice has let Carol's call B wait
    When Alice roams
    And Alice announces 1 waiting call in U-RESTORE
    Then Alice receives D-FACILITY with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | 12 |
    And Alice may receive D-RESTORE-FAIL
    And Alice may receive D-DISCONNECT or D-RELEASE on call B
    And call B should be cleared towards Carol:
      | disconnect cause | {pixit.roaming_cause} |

  @CW-SWMI-10.2 @needs:!swmi.cw.location_change
  Scenario: So it is in U-FACILITY, and the active call goes on
    Given Alice and Bob are in call A
    And Alice has let Carol's call B wait
    When Alice roams
    And Alice answers with U-RESTORE on call A
    Then Alice receives D-RESTORE-ACK
    When Alice announces 1 waiting call in U-FACILITY
    Then Alice receives D-FACILITY with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | 12 |
    And Alice may receive D-DISCONNECT or D-RELEASE on call B
    And call B should be cleared towards Carol:
      | disconnect cause | {pixit.roaming_cause} |
    And Bob can clear call A
