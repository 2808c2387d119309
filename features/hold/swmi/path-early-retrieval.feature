@needs:swmi.hold.migration @needs:swmi.hold.prepared_delay>0s
Feature: A retrieval before the new SwMI has answered the old one
  EN 300 392-12-12, 5.4.3.1. North is the served user's old SwMI. CALL RESTORATION
  goes in CONNECT where it takes the place of CALL RESTORE PREPARED; on a link
  that is already connected, FACILITY passes too.

  @HOLD-SWMI-27.1
  Scenario: An early retrieval is answered with CALL RESTORATION if the SwMI was new to the call
    Given Alice belongs to North
    And Bob belongs to North
    And Alice and Bob are in call A elsewhere
    And North offers Alice's call A in CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then North receives CALL RESTORATION in CONNECT on call A with notification 12:
      | call status | absent or retrieved or queued or proceeding or waiting or other |
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And North receives no CALL RESTORE PREPARED within 15 s

  @HOLD-SWMI-27.2
  Scenario: An early retrieval at the call's other end clears the path to the old SwMI
    Given Alice belongs to North
    And Alice has called Bob and held call A
    And North offers Alice's call A in END CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Bob receives D-INFO on call A with notification 12
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And the path of call A to North is cleared in DISCONNECT or RELEASE
    And North receives no CALL RESTORE PREPARED within 15 s

  @HOLD-SWMI-27.3
  Scenario: An early retrieval at the call's other end clears the old path when the affected user has moved off it
    Given Alice belongs to North
    And Alice has called Bob and held call A
    And North offers Alice's call A in END CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Bob migrates to South and restores call A
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then South receives CALL RESTORATION in CONNECT or FACILITY on call A with notification 12:
      | call status | absent or retrieved or queued or proceeding or waiting or other |
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And the path of call A to North is cleared in DISCONNECT or RELEASE
    And North receives no CALL RESTORE PREPARED within 15 s

  @HOLD-SWMI-27.4
  Scenario: An early retrieval at the call's other end keeps the path when the affected user has moved onto it
    Given Alice belongs to North
    And Alice has called Bob and held call A
    And North offers Alice's call A in END CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Bob migrates to North and restores call A
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then North receives CALL RESTORATION in CONNECT or FACILITY on any link of call A with notification 12:
      | call status | absent or retrieved or queued or proceeding or waiting or other |
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And the path of call A to North stays, if the SwMI saw that Bob moved onto it
    And North may receive CALL RESTORE PREPARED on any link of call A with HOLD MIGRATION ACK:
      | apdu | return result |

  @HOLD-SWMI-27.5 @needs:swmi.transit
  Scenario: An early retrieval in transit clears the path to the old SwMI
    Given Alice is visiting North
    And Bob belongs to South
    And Bob and Alice are in call A
    And Alice has held call A
    And North offers Alice's call A in PATH CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then South receives CALL RESTORATION in CONNECT or FACILITY on call A with notification 12:
      | call status | absent or retrieved or queued or proceeding or waiting or other |
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And the path of call A to North is cleared in DISCONNECT or RELEASE
    And North receives no CALL RESTORE PREPARED within 15 s

  @HOLD-SWMI-27.6 @needs:swmi.transit
  Scenario: An early retrieval in transit clears the affected user's old path when that user has moved to the old SwMI
    Given Alice is visiting North
    And Bob belongs to South
    And Bob and Alice are in call A
    And Alice has held call A
    And North offers Alice's call A in PATH CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Bob migrates to North and restores call A
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then North receives CALL RESTORATION in CONNECT on call A with notification 12:
      | call status | absent or retrieved or queued or proceeding or waiting or other |
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And the path of call A to South is cleared in DISCONNECT or RELEASE
    And North receives no CALL RESTORE PREPARED within 15 s

  @HOLD-SWMI-27.7 @needs:swmi.transit
  Scenario: An early retrieval in transit sends no CALL RESTORATION when the affected user has moved in too
    Given Alice is visiting North
    And Bob belongs to South
    And Bob and Alice are in call A
    And Alice has held call A
    And North offers Alice's call A in PATH CALL RESTORE PREPARE with HOLD MIGRATION of 1 call
    And Bob migrates into the SwMI and restores call A
    And South may receive PSS1 DISCONNECT or PSS1 RELEASE on any link of call A any number of times
    And Alice migrates into the SwMI
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed or kept |
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Bob receives D-INFO on call A with notification 12
    And Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And the path of call A to North is cleared in DISCONNECT or RELEASE
    And North receives no CALL RESTORE PREPARED within 15 s
