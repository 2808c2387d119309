@needs:swmi.cw.migration @needs:swmi.cw.prepared_delay>0s
Feature: Acceptance before the new SwMI has answered the old one
  ETS 300 392-12-11, 5.4.3.1. North is the served user's old SwMI. CONNECT or
  PATH CLEARING takes the place of CALL RESTORE PREPARED.

  @CW-SWMI-18.1
  Scenario: An early acceptance is CONNECT to the old SwMI, if this one was new to the call
    Given Carol's call B waits for Alice in North
    And North offers Alice's call B in CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Alice has arrived with call B waiting
    When Alice sends U-CONNECT on call B
    Then North receives CONNECT in CONNECT on call B
    And North answers with CONNECT ACKNOWLEDGE on call B
    And Alice receives D-CONNECT ACKNOWLEDGE on call B
    And North receives no CALL RESTORE PREPARED within 15 s
    And Alice can clear call B

  @CW-SWMI-18.2
  Scenario: An early acceptance in the caller's SwMI clears the path to the old SwMI
    Given Alice belongs to North
    And Carol has no CW subscription
    And Alice has let Carol's call B wait
    And North offers Alice's call B in END CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Alice has arrived with call B waiting
    When Alice sends U-CONNECT on call B
    Then Carol receives D-CONNECT on call B
    And Alice receives D-CONNECT ACKNOWLEDGE on call B
    And the path of call B to North is cleared in DISCONNECT or RELEASE
    And North receives no CALL RESTORE PREPARED within 15 s
    And Alice can clear call B

  @CW-SWMI-18.3
  Scenario: An early acceptance in the caller's SwMI clears that path when the caller has moved off it
    Given Alice belongs to North
    And Carol has no CW subscription
    And Alice has let Carol's call B wait
    And North offers Alice's call B in END CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Carol migrates to South and restores call B
    And Alice has arrived with call B waiting
    When Alice sends U-CONNECT on call B
    Then South receives CONNECT in FACILITY on call B
    And South answers with CONNECT ACKNOWLEDGE on call B
    And Alice receives D-CONNECT ACKNOWLEDGE on call B
    And the path of call B to North is cleared in DISCONNECT or RELEASE
    And North receives no CALL RESTORE PREPARED within 15 s

  @CW-SWMI-18.4
  Scenario: An early acceptance in the caller's SwMI keeps that path when the caller has moved onto it
    Given Alice belongs to North
    And Carol has no CW subscription
    And Alice has let Carol's call B wait
    And North offers Alice's call B in END CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Carol migrates to North and restores call B
    And Alice has arrived with call B waiting
    When Alice sends U-CONNECT on call B
    Then call B is connected towards North on either of its links
    And Alice receives D-CONNECT ACKNOWLEDGE on call B
    And the path of call B to North stays, if the SwMI saw that Carol moved onto it
    And North may receive CALL RESTORE PREPARED on any link of call B with CW MIGRATION ACK:
      | apdu | return result |

  @CW-SWMI-18.5 @needs:swmi.transit
  Scenario: An early acceptance in transit connects the caller's SwMI, and clears the path to the old one
    Given Alice is visiting North
    And Carol belongs to South
    And Alice has let Carol's call B wait
    And North offers Alice's call B in PATH CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Alice has arrived with call B waiting
    When Alice sends U-CONNECT on call B
    Then South receives CONNECT in CONNECT on call B
    And South answers with CONNECT ACKNOWLEDGE on call B
    And Alice receives D-CONNECT ACKNOWLEDGE on call B
    And the path of call B to North is cleared in DISCONNECT or RELEASE
    And North receives no CALL RESTORE PREPARED within 15 s
    And Alice can clear call B

  @CW-SWMI-18.6 @needs:swmi.transit
  Scenario: An early acceptance in transit clears the caller's old path when the caller has moved to the old SwMI
    Given Alice is visiting North
    And Carol belongs to South
    And Alice has let Carol's call B wait
    And North offers Alice's call B in PATH CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Carol migrates to North and restores call B
    And Alice has arrived with call B waiting
    When Alice answers with U-CONNECT on call B
    Then North receives CONNECT in CONNECT on call B
    And North answers with CONNECT ACKNOWLEDGE on call B
    And Alice receives D-CONNECT ACKNOWLEDGE on call B
    And the path of call B to South is cleared in DISCONNECT or RELEASE
    And North receives no CALL RESTORE PREPARED within 15 s

  @CW-SWMI-18.7 @needs:swmi.transit
  Scenario: An early acceptance in transit clears both paths when the caller has moved here too
    Given Alice is visiting North
    And Carol belongs to South
    And Alice has let Carol's call B wait
    And North offers Alice's call B in PATH CALL RESTORE PREPARE with CW MIGRATION of 1 call
    And Carol migrates into the SwMI and restores call B
    And Alice has arrived with call B waiting
    When Alice answers with U-CONNECT on call B
    Then Carol receives D-CONNECT on call B
    And Alice receives D-CONNECT ACKNOWLEDGE on call B
    And the path of call B to South is cleared in DISCONNECT or RELEASE
    And the path of call B to North is cleared in DISCONNECT or RELEASE
    And North receives no CALL RESTORE PREPARED within 15 s
    And Alice can clear call B
