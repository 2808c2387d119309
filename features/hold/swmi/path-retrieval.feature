@needs:swmi.hold.migration
Feature: Path clearing on a retrieval after a migration
  EN 300 392-12-12, 5.4.2.1.1.4. North is the served user's old SwMI.

  @HOLD-SWMI-23.1
  Scenario: A later retrieval clears no path if the SwMI was new to the call
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    And North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And North receives CALL RESTORATION in FACILITY on call A with notification 12:
      | call status | anything but on hold |
    And North receives no PATH CLEARING
    And Alice can clear call A

  @HOLD-SWMI-23.2
  Scenario: A later retrieval at the call's other end clears the path to the old SwMI
    Given Alice belongs to North
    And Alice has called Bob and held call A
    And North offers Alice's call A in END CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then the path of call A to North is cleared in DISCONNECT
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And Bob receives D-INFO on call A with notification 12
    And Alice can clear call A

  @HOLD-SWMI-23.3
  Scenario: A later retrieval at the call's other end clears the old path when the affected user has moved off it
    Given Alice belongs to North
    And Alice has called Bob and held call A
    And North offers Alice's call A in END CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Bob migrates to South and restores call A
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then the path of call A to North is cleared in DISCONNECT
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And South receives CALL RESTORATION in FACILITY on call A with notification 12:
      | call status | anything but on hold |

  @HOLD-SWMI-23.4
  Scenario: A later retrieval at the call's other end keeps the path when the affected user has moved onto it
    Given Alice belongs to North
    And Alice has called Bob and held call A
    And North offers Alice's call A in END CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    And Bob migrates to North and restores call A
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And North receives CALL RESTORATION in FACILITY on any link of call A with notification 12:
      | call status | anything but on hold |
    And the path of call A to North stays, if the SwMI saw that Bob moved onto it

  @HOLD-SWMI-23.5 @needs:swmi.transit
  Scenario: A later retrieval in transit clears the path to the old SwMI
    Given Alice is visiting North
    And Bob belongs to South
    And Bob and Alice are in call A
    And Alice has held call A
    And North offers Alice's call A in PATH CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    And call A is accepted from North with HOLD MIGRATION ACK
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then the path of call A to North is cleared in DISCONNECT
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And South receives CALL RESTORATION in FACILITY on call A with notification 12:
      | call status | anything but on hold |
    And Alice can clear call A

  @HOLD-SWMI-23.6 @needs:swmi.transit
  Scenario: A later retrieval in transit clears the affected user's old path when that user has moved to the old SwMI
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
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then the path of call A to South is cleared in DISCONNECT
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And North receives CALL RESTORATION in FACILITY on any link of call A with notification 12:
      | call status | anything but on hold |

  @HOLD-SWMI-23.7 @needs:swmi.transit
  Scenario: A later retrieval in transit clears the path to the old SwMI when the affected user has moved in too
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
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Bob receives D-INFO on call A with notification 12
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And the path of call A to North is cleared in DISCONNECT
    And Alice can clear call A
