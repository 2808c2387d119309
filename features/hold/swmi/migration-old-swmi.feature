Feature: The served user migrates away with calls on hold
  EN 300 392-12-12, 5.4.2.1.1.3, 5.4.2.2.3.2 and 5.2.3

  @needs:swmi.hold.migration
  Scenario Outline: The <party>'s held call is handed over, and MIGRATION ACK keeps it
    Given <caller> and <called> are in call A
    And Alice has held call A
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And North receives CALL RESTORE PREPARE in SETUP on call A with HOLD MIGRATION:
      | apdu                    | invoke               |
      | number of calls on hold | 1                    |
      | ssi                     | Alice                |
      | extension               | MNI of Alice         |
      | call identifier         | call A of Alice      |
      | calling                 | <calling>            |
      | simplex duplex          | simplex              |
      | other party ssi         | Bob or absent        |
      | other party extension   | MNI of Bob or absent |
    When North sends CALL RESTORE PREPARED in CONNECT on call A with HOLD MIGRATION ACK:
      | apdu | return result |
    Then Bob receives no D-DISCONNECT or D-RELEASE
    When North sends CALL RESTORATION in FACILITY on call A with notification 12:
      | call status | retrieved |
    Then Bob receives notification 12 on call A
    And Bob can clear call A

    Examples:
      | case           | party       | caller | called | calling |
      | HOLD-SWMI-18.1 | caller      | Alice  | Bob    | true    |
      | HOLD-SWMI-18.2 | called user | Bob    | Alice  | false   |

  @HOLD-SWMI-18.3 @needs:swmi.hold.migration
  Scenario: A call with a third SwMI is handed over
    Given Bob belongs to South
    And Alice has called Bob and held call A
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    When North accepts call A with HOLD MIGRATION ACK
    Then South receives no DISCONNECT
    And Alice can clear call A

  @HOLD-SWMI-18.4 @needs:swmi.hold.migration
  Scenario: A call is handed over to the SwMI at its other end
    Given Bob belongs to North
    And Alice has called Bob and held call A
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    When North accepts call A with HOLD MIGRATION ACK
    Then North receives no DISCONNECT

  @HOLD-SWMI-18.5 @needs:swmi.hold.migration
  Scenario: A held call that was cleared is neither counted nor handed over
    Given Alice has called Carol and held call B
    And Carol clears call B
    And Alice has called Bob and held call A
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    And North accepts call A with HOLD MIGRATION ACK

  @HOLD-SWMI-18.6 @needs:swmi.hold.migration
  Scenario: A call that was retrieved is not announced as held
    Given Alice has called Bob and held call A
    And Alice has taken call A off hold
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And North receives no HOLD MIGRATION
    And North may receive CALL RESTORE PREPARE
    And Bob may receive D-DISCONNECT or D-RELEASE on call A

  @HOLD-SWMI-18.8 @needs:swmi.hold.migration
  Scenario: The active call is not counted with the held one
    Given Alice has called Bob and held call A
    And Alice and Carol are in call B
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    And North accepts call A with HOLD MIGRATION ACK
    And North may receive CALL RESTORE PREPARE
    And Carol may receive D-DISCONNECT or D-RELEASE on call B

  @HOLD-SWMI-18.9 @needs:swmi.hold.migration @needs:swmi.duplex
  Scenario: A held duplex call is handed over as duplex
    Given Alice and Bob are in duplex call A
    And Alice has held call A
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    And North accepts call A with HOLD MIGRATION ACK

  @HOLD-SWMI-08.6 @needs:swmi.hold.migration
  Scenario: When only the affected user migrates, there is no MIGRATION, and the retrieval goes in INFO DEMAND
    Given Alice has called Bob and held call A
    When Bob migrates to North and restores call A
    Then Bob's migration profile goes to North, if one is due
    And North receives no HOLD MIGRATION
    And Alice can take call A off hold

  @HOLD-SWMI-19.1 @needs:swmi.isi @needs:!swmi.hold.migration
  Scenario: Without the migration procedure, migration clears a local affected user
    Given Alice has called Bob and held call A
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And call A is cleared towards Bob:
      | disconnect cause | {pixit.migration_cause} |

  @HOLD-SWMI-19.2 @needs:swmi.isi @needs:!swmi.hold.migration @needs:swmi.hold.max_calls>=2
  Scenario: Without the migration procedure, migration clears every held call, over the ISI too
    Given Carol belongs to South
    And Alice has called Bob and held call A
    And Alice has called Carol and held call B
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And call A is cleared towards Bob:
      | disconnect cause | {pixit.migration_cause} |
    And call B is cleared towards Carol:
      | disconnect cause | {pixit.migration_cause} |

  @needs:swmi.hold.migration
  Scenario Outline: The call is cleared when the new SwMI lacks <lack>
    Given Alice has called Bob and held call A
    And Alice migrates to North
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    When North sends PSS1 <message> on call A with ROSE return error:
      | error         | requestNotSupported |
      | not supported | <unsupported>       |
    Then call A is cleared towards Bob:
      | disconnect cause | {pixit.migration_cause} |

    Examples:
      | case           | lack                    | unsupported | message    |
      | HOLD-SWMI-20.1 | the migration procedure | pdu         | DISCONNECT |
      | HOLD-SWMI-20.2 | Call Hold               | service     | RELEASE    |

  @needs:swmi.hold.migration
  Scenario Outline: CALL RESTORE PREPARED without MIGRATION ACK clears <title>
    Given <where>
    And Alice has called Bob and held call A
    And Alice migrates to North
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    When North sends CALL RESTORE PREPARED in CONNECT on call A
    Then call A is cleared towards Bob:
      | disconnect cause | {pixit.migration_cause} |
    And North receives DISCONNECT on call A:
      | disconnect cause | {pixit.migration_cause} |

    Examples:
      | case           | title                    | where                        |
      | HOLD-SWMI-20.3 | a local call             | Bob has no HOLD subscription |
      | HOLD-SWMI-20.4 | a call with a third SwMI | Bob belongs to South         |

  @HOLD-SWMI-20.5 @needs:swmi.hold.migration @needs:swmi.hold.max_calls>=2
  Scenario: Only the call that was not acknowledged is cleared
    Given Alice has called Bob and held call A
    And Alice has called Carol and held call B
    And Alice migrates to North
    And Alice's call A is offered to North with HOLD MIGRATION of 2 calls
    And Alice's call B is offered to North with HOLD MIGRATION of 2 calls
    When North accepts call A with HOLD MIGRATION ACK
    And North sends CALL RESTORE PREPARED in CONNECT on call B
    Then call B is cleared towards Carol:
      | disconnect cause | {pixit.migration_cause} |
    And North receives DISCONNECT on call B:
      | disconnect cause | {pixit.migration_cause} |
    And Bob can clear call A

  @HOLD-SWMI-20.6 @needs:swmi.hold.migration
  Scenario: A MIGRATION ACK that answers another invoke does not keep the call
    Given Alice has called Bob and held call A
    And Alice migrates to North
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    When North answers call A with HOLD MIGRATION ACK under another invoke identifier
    Then call A is cleared towards Bob:
      | disconnect cause | {pixit.migration_cause} |
    And North receives DISCONNECT on call A:
      | disconnect cause | {pixit.migration_cause} |

  @HOLD-SWMI-21.1 @needs:swmi.hold.migration
  Scenario: CALL RESTORATION ends the wait for MIGRATION ACK
    Given Alice has called Bob and held call A
    And Alice migrates to North
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    When North sends CALL RESTORATION in CONNECT on call A with notification 12:
      | call status | retrieved |
    Then Bob receives notification 12 on call A
    And Bob receives no D-DISCONNECT or D-RELEASE within 15 s
    And Bob can clear call A

  @HOLD-SWMI-21.2 @needs:swmi.hold.migration
  Scenario: PATH CLEARING ends the wait, and is no failure of the migration
    Given Bob belongs to North
    And Alice has called Bob and held call A
    And Alice migrates to North
    And Alice's call A is offered to North with HOLD MIGRATION of 1 call
    When North sends PATH CLEARING in DISCONNECT on call A
    Then North receives no DISCONNECT within 15 s:
      | disconnect cause | {pixit.migration_cause} |
    And North may receive PSS1 DISCONNECT or PSS1 RELEASE on the original link of call A
