@needs:swmi.isi
Feature: The served user migrates into the SwMI with calls on hold
  EN 300 392-12-12, 5.4.3. The SwMI may report the calls one by one (5.2.1.5).

  @HOLD-SWMI-24.1 @needs:swmi.hold.migration
  Scenario: A call that is new to the SwMI is acknowledged
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    When North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Bob can clear call A

  @HOLD-SWMI-24.2 @needs:swmi.hold.migration
  Scenario: A call that ends in the SwMI is acknowledged, and stays held
    Given Alice belongs to North
    And Alice has called Bob and held call A
    When North offers Alice's call A in END CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Bob receives no notification
    And Alice can clear call A
    And North should receive PSS1 DISCONNECT or PSS1 RELEASE on any link of call A
    And North may receive PSS1 DISCONNECT or PSS1 RELEASE on any link of call A

  @HOLD-SWMI-24.3 @needs:swmi.hold.migration @needs:swmi.transit
  Scenario: A call that passes through the SwMI is acknowledged, and stays held
    Given Alice is visiting North
    And Bob belongs to South
    And Bob and Alice are in call A
    And Alice has held call A
    When North offers Alice's call A in PATH CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And South receives no notification
    And Alice can clear call A
    And North should receive PSS1 DISCONNECT or PSS1 RELEASE on any link of call A
    And North may receive PSS1 DISCONNECT or PSS1 RELEASE on any link of call A

  @HOLD-SWMI-25.1 @needs:swmi.hold.migration
  Scenario: A call that arrives before its user is reported, and served
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    When North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Alice can take call A off hold

  @HOLD-SWMI-25.2 @needs:swmi.hold.migration
  Scenario: A call that arrives after its user is reported, and served
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    When Alice migrates into the SwMI
    And North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Alice can take call A off hold

  @HOLD-SWMI-25.3 @needs:swmi.hold.migration @needs:swmi.hold.max_calls>=2
  Scenario: The SwMI waits for the second of two announced calls
    Given Alice belongs to North
    And Bob belongs to North
    And Carol belongs to North
    And Alice and Bob are in call A elsewhere
    And Carol and Alice are in call B elsewhere
    And Alice migrates into the SwMI
    When North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 2 calls
    And half of the HOLD location change timer passes
    And North offers Alice's call B in CALL RESTORE PREPARE with HOLD MIGRATION of 2 calls
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
      | B | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And call B is accepted from North with HOLD MIGRATION ACK
    And Alice can take call B off hold
    And Alice can clear call B
    And Alice can take call A off hold

  @HOLD-SWMI-25.4 @needs:swmi.hold.migration @needs:swmi.hold.max_calls>=2 @needs:swmi.controls.lose_call
  Scenario: A call that fails counts as done, and is named as lost
    Given Alice belongs to North
    And Bob belongs to North
    And Carol belongs to North
    And Alice and Bob are in call A elsewhere
    And Alice and Carol are in call B elsewhere
    And at Alice's next move, call A is to be lost
    When North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 2 calls
    And North offers Alice's call B in CALL RESTORE PREPARE with HOLD MIGRATION of 2 calls
    And Alice migrates into the SwMI
    Then HOLD LOCATION CHANGE tells Alice:
      | A | lost            |
      | B | changed or kept |
    And call B is accepted from North with HOLD MIGRATION ACK
    And the lost call A should be cleared towards Bob
    And Alice can take call B off hold

  @HOLD-SWMI-25.5 @needs:swmi.hold.migration
  Scenario: Tloc_change has no effect once every call is done
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    And North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And the HOLD location change timer starts
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    When the HOLD location change timer has run out
    Then Alice receives no HOLD LOCATION CHANGE
    And Alice can take call A off hold

  @HOLD-SWMI-25.6 @needs:swmi.hold.migration @needs:swmi.hold.interrogation
  Scenario: A call that was taken over is among the user's held calls
    Given Alice belongs to North
    And Bob belongs to South
    And Alice and Bob are in call A elsewhere
    And North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Alice of call A

  @needs:swmi.hold.migration
  Scenario Outline: A retrieval in <request> after the migration crosses the ISI as CALL RESTORATION
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    And North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    When Alice sends <request> on call A with HOLD RETRIEVE
    Then North receives CALL RESTORATION in FACILITY on call A with notification 12:
      | call status | anything but on hold |
    And Alice receives <answer> on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |

    Examples:
      | case           | request     | answer                 |
      | HOLD-SWMI-09.1 | U-INFO      | D-INFO                 |
      | HOLD-SWMI-09.2 | U-TX DEMAND | D-TX GRANTED or D-INFO |

  @HOLD-SWMI-08.5 @needs:swmi.hold.migration
  Scenario: A call that is held again after the migration is retrieved with INFO DEMAND
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    And North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Alice has taken call A off hold
    And Alice has held call A
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then North receives INFO DEMAND in FACILITY on call A with notification 12:
      | call status | anything but on hold |
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |

  @HOLD-SWMI-08.7 @needs:swmi.hold.migration
  Scenario: A called user who has migrated is still the called user in a later retrieval
    Given Alice belongs to North
    And Bob belongs to North
    And Bob and Alice are in call A elsewhere
    And North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Alice has taken call A off hold
    And Alice has held call A
    When Alice sends U-TX DEMAND on call A with HOLD RETRIEVE
    Then North receives TX DEMAND in FACILITY on call A with notification 12:
      | call status | anything but on hold |
    When North answers with TX GRANTED on call A
    Then Alice receives D-TX GRANTED or D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |

  @HOLD-SWMI-26.1 @needs:swmi.hold.migration @needs:swmi.controls.stall_call
  Scenario: An arriving call that is unfinished when Tloc_change expires is lost
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    And at Alice's next move, call A is to be stalled
    When North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    Then HOLD LOCATION CHANGE tells Alice:
      | A | lost when the timer expires |
    And the lost call A should be cleared towards Bob
    And Alice cannot take call A off hold

  @HOLD-SWMI-26.2 @needs:swmi.hold.migration @needs:swmi.hold.max_calls>=2
  Scenario: A call that never arrives does not hold up the other beyond Tloc_change
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    When North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 2 calls
    And Alice migrates into the SwMI
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept                         |
      | B | lost or left out when the timer expires |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Alice can take call A off hold

  @HOLD-SWMI-26.3 @needs:swmi.hold.migration @needs:swmi.hold.max_calls>=2 @needs:swmi.controls.stall_call
  Scenario: Tloc_change runs from the first MIGRATION
    Given Alice belongs to North
    And Bob belongs to North
    And Carol belongs to North
    And Alice and Bob are in call A elsewhere
    And Alice and Carol are in call B elsewhere
    And at Alice's next move, call B is to be stalled
    And Alice migrates into the SwMI
    When North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 2 calls
    And half of the HOLD location change timer passes
    And North offers Alice's call B in CALL RESTORE PREPARE with HOLD MIGRATION of 2 calls
    Then HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept             |
      | B | lost when the timer expires |
    And call A is accepted from North with HOLD MIGRATION ACK
    And the lost call B should be cleared towards Carol
    And Alice can take call A off hold

  @HOLD-SWMI-28.1 @needs:!swmi.hold.migration
  Scenario: A SwMI without the migration procedure refuses MIGRATION
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    When North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    Then North receives PSS1 DISCONNECT or PSS1 RELEASE on call A with ROSE return error:
      | error         | requestNotSupported |
      | not supported | pdu                 |

  # For a SwMI with no Call Hold at all, only the note of 5.4.2.2.3.2 speaks.
  @HOLD-SWMI-28.2 @needs:!swmi.hold.supported
  Scenario: A SwMI without Call Hold should refuse MIGRATION
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    When North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    Then North should receive PSS1 DISCONNECT or PSS1 RELEASE on call A with ROSE return error:
      | error         | requestNotSupported |
      | not supported | service             |
