Feature: The served user migrates away with waiting calls
  ETS 300 392-12-11, 5.4.2.1.2.3, 5.4.2.2.2.2 (W3) and 5.2.3

  @CW-SWMI-11.1 @needs:swmi.cw.migration
  Scenario: A waiting call is handed over, and MIGRATION ACK keeps it
    Given Alice has let Carol's call B wait
    When Alice migrates to North
    Then North receives CALL RESTORE PREPARE in SETUP on call B with CW MIGRATION:
      | apdu                    | invoke                 |
      | number of waiting calls | 1                      |
      | ssi                     | Alice                  |
      | extension               | MNI of Alice           |
      | call identifier         | call B of Alice        |
      | calling                 | false                  |
      | simplex duplex          | simplex                |
      | other party ssi         | Carol or absent        |
      | other party extension   | MNI of Carol or absent |
    And Alice's CW profile goes to North, if one is due
    When North sends CALL RESTORE PREPARED in CONNECT on call B with CW MIGRATION ACK:
      | apdu | return result |
    Then Carol receives no D-CONNECT or D-DISCONNECT or D-RELEASE
    When North sends CONNECT in FACILITY on call B
    Then Carol receives D-CONNECT on call B
    And Carol can clear call B

  @CW-SWMI-11.2 @needs:swmi.cw.migration
  Scenario: A call from a third SwMI is handed over, and goes on waiting there
    Given Carol belongs to South
    And Alice has let Carol's call B wait
    When Alice migrates to North
    Then Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    When North accepts call B with CW MIGRATION ACK
    Then South receives no CONNECT or DISCONNECT
    When North sends CONNECT in FACILITY on call B
    Then South receives CONNECT in CONNECT on call B

  @CW-SWMI-11.10 @needs:swmi.cw.migration @needs:swmi.duplex
  Scenario: A waiting duplex call is handed over as duplex
    Given Carol rings Alice as duplex call B
    And Alice sends U-ALERT on call B with CW INVOKE
    And Carol receives D-ALERT on call B with notification 10
    When Alice migrates to North
    Then Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    And North accepts call B with CW MIGRATION ACK

  @CW-SWMI-11.3 @needs:swmi.cw.migration
  Scenario: A call is handed over to the caller's SwMI
    Given Carol belongs to North
    And Alice has let Carol's call B wait
    When Alice migrates to North
    Then Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    When North accepts call B with CW MIGRATION ACK
    Then North receives no DISCONNECT

  @CW-SWMI-11.4 @needs:swmi.cw.migration
  Scenario: A waiting call that was cleared is neither counted nor handed over
    Given Alice has let Dave's call C wait
    And Dave clears call C
    And Alice has let Carol's call B wait
    When Alice migrates to North
    Then Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    And North accepts call B with CW MIGRATION ACK

  @CW-SWMI-11.5 @needs:swmi.cw.migration
  Scenario: A call that was accepted is not announced as waiting
    Given Alice has let Carol's call B wait
    And Alice has accepted call B
    When Alice migrates to North
    Then Alice's CW profile goes to North, if one is due
    And North receives no CW MIGRATION
    And North may receive CALL RESTORE PREPARE
    And Carol may receive D-DISCONNECT or D-RELEASE on call B

  @CW-SWMI-11.8 @needs:swmi.cw.migration
  Scenario: An active call is neither counted nor announced as waiting
    Given Alice and Bob are in call A
    And Alice has let Carol's call B wait
    When Alice migrates to North
    Then Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    And North receives no CW MIGRATION
    And North may receive CALL RESTORE PREPARE
    And Bob may receive D-DISCONNECT or D-RELEASE on call A

  @CW-SWMI-11.9 @needs:swmi.cw.migration @needs:swmi.hold.migration
  Scenario: A waiting call and a held one are each counted by their own service
    Given Alice has a HOLD subscription
    And Alice has called Bob and held call A
    And Alice has let Carol's call B wait
    When Alice migrates to North
    Then Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    And North accepts call B with CW MIGRATION ACK
    And North accepts call A with HOLD MIGRATION ACK

  @CW-SWMI-12.1 @needs:swmi.cw.migration
  Scenario: CONNECT ends the wait for MIGRATION ACK
    Given Alice has let Carol's call B wait
    And Alice migrates to North
    And Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    When North sends CONNECT in CONNECT on call B
    Then Carol receives D-CONNECT on call B
    And Carol receives no D-DISCONNECT or D-RELEASE within 15 s
    And Carol can clear call B

  @CW-SWMI-12.2 @needs:swmi.cw.migration
  Scenario: PATH CLEARING ends the wait, and is no failure of the migration
    Given Carol belongs to North
    And Alice has let Carol's call B wait
    And Alice migrates to North
    And Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    When North sends PATH CLEARING in DISCONNECT on call B
    Then North receives no DISCONNECT within 15 s:
      | disconnect cause | {pixit.migration_cause} |
    And North may receive PSS1 DISCONNECT or PSS1 RELEASE on the original link of call B

  @CW-SWMI-13.1 @needs:swmi.isi @needs:!swmi.cw.migration
  Scenario: Without the procedure, migration clears a local caller
    Given Alice has let Carol's call B wait
    When Alice migrates to North
    Then call B is cleared towards Carol:
      | disconnect cause | {pixit.migration_cause} |
    And Alice's CW profile goes to North, if one is due

  @CW-SWMI-13.2 @needs:swmi.isi @needs:!swmi.cw.migration @needs:swmi.cw.max_calls>=2
  Scenario: Without the procedure, migration clears every waiting call, over the ISI too
    Given Dave belongs to South
    And Alice has let Carol's call B wait
    And Alice has let Dave's call C wait
    When Alice migrates to North
    Then call B is cleared towards Carol:
      | disconnect cause | {pixit.migration_cause} |
    And call C is cleared towards Dave:
      | disconnect cause | {pixit.migration_cause} |
    And Alice's CW profile goes to North, if one is due

  @needs:swmi.cw.migration
  Scenario Outline: The call is cleared when the new SwMI lacks <lack>
    Given Alice has let Carol's call B wait
    And Alice migrates to North
    And Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    When North sends PSS1 <message> on call B with ROSE return error:
      | error         | requestNotSupported |
      | not supported | <unsupported>       |
    Then call B is cleared towards Carol:
      | disconnect cause | {pixit.migration_cause} |

    Examples:
      | case         | lack                    | unsupported | message    |
      | CW-SWMI-14.1 | the migration procedure | pdu         | DISCONNECT |
      | CW-SWMI-14.2 | Call Waiting            | service     | RELEASE    |

  @needs:swmi.cw.migration
  Scenario Outline: CALL RESTORE PREPARED without MIGRATION ACK clears <title>
    Given <where>
    And Alice has let Carol's call B wait
    And Alice migrates to North
    And Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    When North sends CALL RESTORE PREPARED in CONNECT on call B
    Then call B is cleared towards Carol:
      | disconnect cause | {pixit.migration_cause} |
    And North receives DISCONNECT on call B:
      | disconnect cause | {pixit.migration_cause} |

    Examples:
      | case         | title                    | where                        |
      | CW-SWMI-14.3 | a local call             | Carol has no CW subscription |
      | CW-SWMI-14.4 | a call from a third SwMI | Carol belongs to South       |

  @CW-SWMI-14.5 @needs:swmi.cw.migration @needs:swmi.cw.max_calls>=2
  Scenario: Only the call that was not acknowledged is cleared
    Given Alice has let Carol's call B wait
    And Alice has let Dave's call C wait
    And Alice migrates to North
    And Alice's call B is offered to North with CW MIGRATION of 2 calls
    And Alice's call C is offered to North with CW MIGRATION of 2 calls
    And Alice's CW profile goes to North, if one is due
    When North accepts call B with CW MIGRATION ACK
    And North sends CALL RESTORE PREPARED in CONNECT on call C
    Then call C is cleared towards Dave:
      | disconnect cause | {pixit.migration_cause} |
    And North receives DISCONNECT on call C:
      | disconnect cause | {pixit.migration_cause} |
    And Carol can clear call B

  # Only a note has the new SwMI clear the link as it refuses.
  @CW-SWMI-14.6 @needs:swmi.cw.migration
  Scenario: The call is cleared on both sides when the ROSE error comes in FACILITY
    Given Alice has let Carol's call B wait
    And Alice migrates to North
    And Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    When North sends PSS1 FACILITY on call B with ROSE return error:
      | error         | requestNotSupported |
      | not supported | service             |
    Then call B is cleared towards Carol:
      | disconnect cause | {pixit.migration_cause} |
    And North receives DISCONNECT on call B:
      | disconnect cause | {pixit.migration_cause} |

  @CW-SWMI-14.7 @needs:swmi.cw.migration
  Scenario: A ROSE reject beside CALL RESTORE PREPARED is no acknowledgement
    Given Alice has let Carol's call B wait
    And Alice migrates to North
    And Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    When North sends CALL RESTORE PREPARED in CONNECT on call B with ROSE reject
    Then call B is cleared towards Carol:
      | disconnect cause | {pixit.migration_cause} |
    And North receives DISCONNECT on call B:
      | disconnect cause | {pixit.migration_cause} |

  @CW-SWMI-14.8 @needs:swmi.cw.migration
  Scenario: A MIGRATION ACK that answers another invoke does not keep the call
    Given Alice has let Carol's call B wait
    And Alice migrates to North
    And Alice's call B is offered to North with CW MIGRATION of 1 call
    And Alice's CW profile goes to North, if one is due
    When North answers call B with CW MIGRATION ACK under another invoke identifier
    Then call B is cleared towards Carol:
      | disconnect cause | {pixit.migration_cause} |
    And North receives DISCONNECT on call B:
      | disconnect cause | {pixit.migration_cause} |
