@needs:swmi.hold.migration
Feature: Path clearing when the served user migrates again
  EN 300 392-12-12, 5.4.2.1.1.3. The SwMI under test is the clause's SwMI 1, and
  North its SwMI 2. In transit, a move of the affected user that nobody has
  identified looks the same as none.

  @HOLD-SWMI-22.1
  Scenario: A second migration clears no path if the SwMI was new to the call
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    And North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    When Alice migrates to South
    Then Alice's call A is offered to South with HOLD MIGRATION of 1 call
    And South accepts call A with HOLD MIGRATION ACK
    And North receives no PATH CLEARING

  @HOLD-SWMI-22.2
  Scenario: A second migration at the call's other end clears the path to the old SwMI
    Given Alice belongs to North
    And Alice has called Bob and held call A
    And North offers Alice's call A in END CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    When Alice migrates to South
    Then Alice's call A is offered to South with HOLD MIGRATION of 1 call
    And South accepts call A with HOLD MIGRATION ACK
    And the path of call A to North is cleared in DISCONNECT

  @HOLD-SWMI-22.3
  Scenario: A second migration at the call's other end clears the old path when the affected user has moved off it
    Given Alice belongs to North
    And Alice has called Bob and held call A
    And North offers Alice's call A in END CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Bob migrates to South and restores call A
    When Alice migrates to South
    Then Alice's call A is offered to South with HOLD MIGRATION of 1 call
    And South accepts call A with HOLD MIGRATION ACK
    And the path of call A to North is cleared in DISCONNECT

  @HOLD-SWMI-22.4
  Scenario: A second migration at the call's other end keeps the path when the affected user has moved onto it
    Given Alice belongs to North
    And Alice has called Bob and held call A
    And North offers Alice's call A in END CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Bob migrates to North and restores call A
    When Alice migrates to South
    Then Alice's call A is offered to South with HOLD MIGRATION of 1 call
    And South accepts call A with HOLD MIGRATION ACK
    And the path of call A to North stays, if the SwMI saw that Bob moved onto it

  @HOLD-SWMI-22.5 @needs:swmi.transit
  Scenario: A second migration in transit clears the path to the old SwMI
    Given Alice is visiting North
    And Bob belongs to South
    And Bob and Alice are in call A
    And Alice has held call A
    And North offers Alice's call A in PATH CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    When Alice migrates to South
    Then Alice's migration profile goes to South, if one is due
    And Alice's call A is offered to South with HOLD MIGRATION of 1 call
    And South accepts call A with HOLD MIGRATION ACK
    And the path of call A to North is cleared in DISCONNECT

  @HOLD-SWMI-22.6 @needs:swmi.transit
  Scenario: A second migration in transit clears the affected user's old path when that user has moved to the old SwMI
    Given Alice is visiting North
    And Bob belongs to South
    And Bob and Alice are in call A
    And Alice has held call A
    And North offers Alice's call A in PATH CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Bob migrates to North and restores call A
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    And North accepts call A with HOLD MIGRATION ACK
    And the path of call A to South is cleared in DISCONNECT

  @HOLD-SWMI-22.7 @needs:swmi.transit
  Scenario: A second migration in transit clears the path to the old SwMI when the affected user has moved in too
    Given Alice is visiting North
    And Bob belongs to South
    And Bob and Alice are in call A
    And Alice has held call A
    And North offers Alice's call A in PATH CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Bob migrates into the SwMI and restores call A
    And South may receive PSS1 DISCONNECT or PSS1 RELEASE on any link of call A any number of times
    When Alice migrates to South
    Then Alice's migration profile goes to South, if one is due
    And Alice's call A is offered to South with HOLD MIGRATION of 1 call
    And South accepts call A with HOLD MIGRATION ACK
    And the path of call A to North is cleared in DISCONNECT
