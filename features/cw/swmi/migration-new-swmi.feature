@needs:swmi.isi
Feature: The served user migrates into the SwMI with waiting calls
  ETS 300 392-12-11, 5.4.3. The SwMI may answer early, and report the other
  calls later (5.2.1.8, W11).

  @CW-SWMI-15.1 @needs:swmi.cw.migration
  Scenario: A call that is new to the SwMI is acknowledged
    Given Carol's call B waits for Alice in North
    When North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Alice migrates into the SwMI
    And Alice announces 1 waiting call in U-FACILITY
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
    And call B is accepted from North with CW MIGRATION ACK
    And Carol can clear call B

  @CW-SWMI-15.2 @needs:swmi.cw.migration
  Scenario: A call that started in the SwMI is acknowledged, and goes on waiting
    Given Alice belongs to North
    And Alice has let Carol's call B wait
    When North offers Alice's call B in END CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Alice migrates into the SwMI
    And Alice announces 1 waiting call in U-FACILITY
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
    And call B is accepted from North with CW MIGRATION ACK
    And Carol receives no D-CONNECT or D-DISCONNECT or D-RELEASE
    And Alice can clear call B
    And North should receive PSS1 DISCONNECT or PSS1 RELEASE on any link of call B
    And North may receive PSS1 DISCONNECT or PSS1 RELEASE on any link of call B

  @CW-SWMI-15.3 @needs:swmi.cw.migration @needs:swmi.transit
  Scenario: A call that passes through the SwMI is acknowledged, and goes on waiting
    Given Alice is visiting North
    And Carol belongs to South
    And Alice has let Carol's call B wait
    When North offers Alice's call B in PATH CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Alice migrates into the SwMI
    And Alice announces 1 waiting call in U-FACILITY
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
    And call B is accepted from North with CW MIGRATION ACK
    And South receives no CONNECT or DISCONNECT
    And Alice can clear call B
    And North should receive PSS1 DISCONNECT or PSS1 RELEASE on any link of call B
    And North may receive PSS1 DISCONNECT or PSS1 RELEASE on any link of call B

  @CW-SWMI-16.1 @needs:swmi.cw.migration
  Scenario: LOCATION CHANGE after the migration is answered, and not before it comes
    Given Carol's call B waits for Alice in North
    When North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Alice migrates into the SwMI
    Then Alice receives no CW LOCATION CHANGE ACK
    When Alice announces 1 waiting call in U-FACILITY
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
    And call B is accepted from North with CW MIGRATION ACK
    And Alice can accept call B

  @CW-SWMI-16.2 @needs:swmi.cw.migration
  Scenario: LOCATION CHANGE before the migration is answered once the call arrives
    Given Carol's call B waits for Alice in North
    And Alice migrates into the SwMI
    When Alice announces 1 waiting call in U-FACILITY
    And half of the CW location change timer passes
    And North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 1 call
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
    And call B is accepted from North with CW MIGRATION ACK
    And Alice can accept call B

  @CW-SWMI-16.3 @needs:swmi.cw.migration @needs:swmi.cw.max_calls>=2
  Scenario: LOCATION CHANGE between two migrations is answered for both
    Given Carol's call B waits for Alice in North
    And Dave's call C waits for Alice in North
    And Alice migrates into the SwMI
    When North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 2 calls
    And Alice announces 2 waiting calls in U-FACILITY
    And half of the CW location change timer passes
    And North offers Alice's call C in CALL RESTORE PREPARE with CW MIGRATION of 2 calls
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
      | C | changed or kept |
    And call B is accepted from North with CW MIGRATION ACK
    And call C is accepted from North with CW MIGRATION ACK
    And Alice can clear call B
    And Alice can accept call C

  @CW-SWMI-16.4 @needs:swmi.cw.migration @needs:swmi.cw.max_calls>=2 @needs:swmi.controls.lose_call
  Scenario: A migration that fails counts as done, and its call is named as lost
    Given Carol's call B waits for Alice in North
    And Dave's call C waits for Alice in North
    And at Alice's next move, call B is to be lost
    When North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 2 calls
    And North offers Alice's call C in CALL RESTORE PREPARE with CW MIGRATION of 2 calls
    And Alice migrates into the SwMI
    And Alice announces 2 waiting calls in U-FACILITY
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | lost            |
      | C | changed or kept |
    And call C is accepted from North with CW MIGRATION ACK
    And North may receive CALL RESTORE PREPARED on call B with CW MIGRATION ACK
    And North should receive PSS1 DISCONNECT or PSS1 RELEASE or PSS1 RELEASE COMPLETE on call B
    And Alice can accept call C

  @CW-SWMI-16.5 @needs:swmi.cw.migration
  Scenario: A call that was taken over is kept when its user then roams
    Given Carol's call B waits for Alice in North
    And North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Alice has arrived with call B waiting
    And call B is accepted from North with CW MIGRATION ACK
    When Alice roams
    And Alice announces 1 waiting call in U-RESTORE
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept |
    And Alice can accept call B

  @CW-SWMI-16.7 @needs:swmi.cw.migration
  Scenario: Tloc_change has no effect once every call is done
    Given Carol's call B waits for Alice in North
    And North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Alice has arrived with call B waiting
    And the CW location change timer starts
    And call B is accepted from North with CW MIGRATION ACK
    When the CW location change timer has run out
    Then Alice receives no CW LOCATION CHANGE ACK
    And Alice can accept call B

  @CW-SWMI-11.6 @needs:swmi.cw.migration
  Scenario: A call that was taken over is handed on when its user migrates again
    Given Carol's call B waits for Alice in North
    And North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Alice has arrived with call B waiting
    And call B is accepted from North with CW MIGRATION ACK
    When Alice migrates to South
    Then Alice's call B is offered to South with CW MIGRATION of 1 call
    And South accepts call B with CW MIGRATION ACK
    And North receives no PATH CLEARING or DISCONNECT

  @CW-SWMI-17.1 @needs:swmi.cw.migration @needs:swmi.controls.stall_call
  Scenario: An arriving call is lost when Tloc_change, which runs from LOCATION CHANGE, expires
    Given Carol's call B waits for Alice in North
    And at Alice's next move, call B is to be stalled
    And North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Alice migrates into the SwMI
    And 2 s pass
    When Alice announces 1 waiting call in U-FACILITY
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | lost when the timer expires |
    And North should receive PSS1 DISCONNECT or PSS1 RELEASE or PSS1 RELEASE COMPLETE on call B

  @CW-SWMI-17.2 @needs:swmi.cw.migration @needs:swmi.cw.max_calls>=2 @needs:swmi.cw.waiting_timer>=30s
  @needs:swmi.cw.location_change_timer<15s|swmi.cw.waiting_timer>=60s
  Scenario: A call that never arrives does not hold up the other beyond Tloc_change
    Given Carol's call B waits for Alice in North
    When North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 2 calls
    And Alice migrates into the SwMI
    And Alice announces 2 waiting calls in U-FACILITY
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | changed or kept                         |
      | C | lost or left out when the timer expires |
    And call B is accepted from North with CW MIGRATION ACK
    And Alice can accept call B

  @CW-SWMI-17.3 @needs:swmi.cw.migration
  Scenario: LOCATION CHANGE is answered though no call ever arrives
    Given Alice belongs to North
    And Alice migrates into the SwMI
    When Alice announces 1 waiting call in U-FACILITY
    Then CW LOCATION CHANGE ACK tells Alice:
      | B | lost or left out when the timer expires |

  @CW-SWMI-20.1 @needs:!swmi.cw.migration
  Scenario: A SwMI without the migration procedure refuses MIGRATION
    Given Carol's call B waits for Alice in North
    When North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 1 call
    Then North receives PSS1 DISCONNECT or PSS1 RELEASE on call B with ROSE return error:
      | error         | requestNotSupported |
      | not supported | pdu                 |

  # For a SwMI with no Call Waiting at all, only the note of 5.4.2.2.2.2 speaks.
  @CW-SWMI-20.2 @needs:!swmi.cw.supported
  Scenario: A SwMI without Call Waiting should refuse MIGRATION
    Given Carol's call B waits for Alice in North
    When North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 1 call
    Then North should receive PSS1 DISCONNECT or PSS1 RELEASE on call B with ROSE return error:
      | error         | requestNotSupported |
      | not supported | service             |
