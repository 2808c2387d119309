Feature: The served user roams with calls on hold
  EN 300 392-12-12, 5.4.2.1.1.2, 5.4.2.1.1.4 and 5.4.2.2.3.1. A call that keeps
  its identifier need not be named, and no PDU is due if all do.

  @HOLD-SWMI-14.1 @needs:swmi.hold.location_change
  Scenario: A held call survives roaming, under whichever identifier the SwMI chooses
    Given Alice has called Bob and held call A
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And Alice can take call A off hold

  @needs:swmi.hold.location_change
  Scenario Outline: A call whose identifier is <fate> can be retrieved
    Given Alice has called Bob and held call A
    And at Alice's next move, call A is to be <fate>
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | <fate> |
    And Alice can take call A off hold
    And Bob can clear call A

    Examples:
      | case           | fate    | needs                           |
      | HOLD-SWMI-14.2 | changed | swmi.controls.change_identifier |
      | HOLD-SWMI-14.3 | kept    | swmi.controls.keep_identifier   |

  @HOLD-SWMI-14.4 @clause:5.4.2.2.3.1 @needs:swmi.hold.location_change @needs:swmi.controls.lose_call
  Scenario: A lost call is named, and is gone
    Given Alice has called Bob and held call A
    And at Alice's next move, call A is to be lost
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | lost |
    And the lost call A should be cleared towards Bob
    And Alice cannot take call A off hold

  @HOLD-SWMI-14.5 @needs:swmi.hold.location_change @needs:swmi.hold.max_calls>=2
  @needs:swmi.controls.change_identifier @needs:swmi.controls.lose_call
  Scenario: One call is lost and another changed
    Given Alice has called Bob and held call A
    And Alice has called Carol and held call B
    And at Alice's next move, call A is to be lost
    And at Alice's next move, call B is to be changed
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | lost    |
      | B | changed |
    And the lost call A should be cleared towards Bob
    And Alice can take call B off hold

  @HOLD-SWMI-14.6 @needs:swmi.hold.location_change @needs:swmi.hold.max_calls>=2
  @needs:swmi.controls.change_identifier @needs:swmi.controls.keep_identifier
  Scenario: One call is kept and another changed
    Given Alice has called Bob and held call A
    And Alice has called Carol and held call B
    And at Alice's next move, call A is to be kept
    And at Alice's next move, call B is to be changed
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | kept    |
      | B | changed |
    And Alice can take call A off hold
    And Alice can clear call A
    And Alice can take call B off hold

  @HOLD-SWMI-14.7 @needs:swmi.hold.location_change @needs:swmi.controls.change_identifier
  Scenario: A second roaming starts from the identifier that the first gave
    Given Alice has called Bob and held call A
    And at Alice's next move, call A is to be changed
    And Alice roams
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed |
    And at Alice's next move, call A is to be changed
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed |
    And Alice can take call A off hold

  @HOLD-SWMI-14.8 @needs:swmi.hold.location_change @needs:swmi.isi
  Scenario: Roaming is no migration to the other party's SwMI
    Given Bob belongs to North
    And Alice has called Bob and held call A
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And North receives INFO DEMAND in FACILITY on call A with notification 12:
      | call status | anything but on hold |

  @HOLD-SWMI-14.11 @needs:swmi.hold.location_change
  Scenario: LOCATION CHANGE does not name the active call
    Given Alice has called Bob and held call A
    And Alice and Carol are in call B
    When Alice roams
    And Alice answers with U-RESTORE on call B
    Then Alice receives D-RESTORE-ACK
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And Carol can clear call B
    And Alice can take call A off hold

  @HOLD-SWMI-14.12 @needs:swmi.hold.location_change @needs:swmi.controls.change_identifier
  Scenario: An incoming call is reported too, and its caller's clearing comes under the new identifier
    Given Bob and Alice are in call A
    And Alice has held call A
    And at Alice's next move, call A is to be changed
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed |
    And Bob can clear call A

  @HOLD-SWMI-14.13 @needs:swmi.hold.location_change @needs:swmi.controls.lose_call
  Scenario: A call that was lost in one roaming is not named in the next
    Given Alice has called Bob and held call A
    And at Alice's next move, call A is to be lost
    And Alice roams
    And HOLD LOCATION CHANGE tells Alice:
      | A | lost |
    And the lost call A should be cleared towards Bob
    And Alice has called Carol and held call B
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | B | changed or kept |
    And Alice can take call B off hold

  @HOLD-SWMI-15.1 @needs:swmi.hold.location_change @needs:swmi.controls.stall_call
  Scenario: A call that is unfinished when Tloc_change expires is lost
    Given Alice has called Bob and held call A
    And at Alice's next move, call A is to be stalled
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | lost when the timer expires |
    And the lost call A should be cleared towards Bob
    And Alice cannot take call A off hold

  @HOLD-SWMI-15.2 @needs:swmi.hold.location_change @needs:swmi.controls.stall_call @needs:swmi.hold.max_calls>=2
  Scenario: A call that finished in time survives the expiry
    Given Alice has called Bob and held call A
    And Alice has called Carol and held call B
    And at Alice's next move, call B is to be stalled
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept             |
      | B | lost when the timer expires |
    And the lost call B should be cleared towards Carol
    And Alice can take call A off hold

  @HOLD-SWMI-15.3 @needs:swmi.hold.location_change
  Scenario: Tloc_change has no effect once every call is finished
    Given Alice has called Bob and held call A
    And Alice roams
    And the HOLD location change timer starts
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    When the HOLD location change timer has run out
    Then Alice receives no HOLD LOCATION CHANGE
    And Alice can take call A off hold

  @HOLD-SWMI-15.4 @needs:swmi.hold.location_change @needs:swmi.controls.stall_call @needs:swmi.hold.max_calls>=2
  Scenario: Every unfinished call is lost at the expiry
    Given Alice has called Bob and held call A
    And Alice has called Carol and held call B
    And at Alice's next move, call A is to be stalled
    And at Alice's next move, call B is to be stalled
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | lost when the timer expires |
      | B | lost when the timer expires |
    And the lost call A should be cleared towards Bob
    And the lost call B should be cleared towards Carol

  @HOLD-SWMI-15.5 @needs:swmi.hold.location_change @needs:swmi.controls.stall_call
  Scenario: Tloc_change runs afresh in a second roaming
    Given Alice has called Bob and held call A
    And Alice roams
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And at Alice's next move, call A is to be stalled
    When Alice roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | lost when the timer expires |
    And the lost call A should be cleared towards Bob

  @HOLD-SWMI-15.6 @needs:swmi.hold.location_change @needs:swmi.controls.stall_call
  @needs:swmi.hold.location_change_timer>=5s
  Scenario: Another user's roaming does not stop Tloc_change
    Given Alice has called Bob and held call A
    And Carol has called Dave and held call B
    And at Alice's next move, call A is to be stalled
    And at Carol's next move, call B is to be stalled
    And Alice roams
    And Alice may receive D-FACILITY with HOLD LOCATION CHANGE:
      | call on hold change | no change |
    When Carol roams
    Then HOLD LOCATION CHANGE tells Alice:
      | A | lost when the timer expires |
    And HOLD LOCATION CHANGE tells Carol:
      | B | lost when the timer expires |
    And the lost call A should be cleared towards Bob
    And the lost call B should be cleared towards Dave

  @HOLD-SWMI-16.1 @needs:swmi.hold.location_change @needs:swmi.controls.change_identifier
  Scenario: RETRIEVE under the old identifier should be refused, and the new one given again
    Given Alice has called Bob and held call A
    And at Alice's next move, call A is to be changed
    And Alice roams
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed |
    When Alice sends U-INFO under the old identifier of call A with HOLD RETRIEVE
    Then Alice's RETRIEVE under the old identifier of call A is answered, and should get cause 3 in D-RELEASE
    And Alice should receive D-FACILITY with HOLD LOCATION CHANGE:
      | old call identifier  | old call A |
      | new call identifier  | call A     |
      | lost call identifier | absent     |
    And Alice can take call A off hold

  @HOLD-SWMI-17.1 @needs:!swmi.hold.location_change
  Scenario: Without the location change procedure, roaming should clear the affected user
    Given Alice has called Bob and held call A
    When Alice roams
    Then Alice may receive D-DISCONNECT or D-RELEASE on call A
    And call A should be cleared towards Bob:
      | disconnect cause | {pixit.roaming_cause} |
    And Alice should not be able to take call A off hold after roaming
