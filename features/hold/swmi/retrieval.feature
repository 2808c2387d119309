Feature: Retrieval at the served user's SwMI
  EN 300 392-12-12, 5.4.2.1.1.4

  Scenario Outline: <title>
    Given <caller> and <called> are in <mode> call A
    And Alice has held call A
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And Bob receives D-INFO on call A with notification 12
    And Bob can clear call A

    Examples:
      | case           | title                                | caller | called | mode    | needs       |
      | HOLD-SWMI-06.1 | The caller retrieves in U-INFO       | Alice  | Bob    | simplex |             |
      | HOLD-SWMI-06.2 | The called user retrieves in U-INFO  | Bob    | Alice  | simplex |             |
      | HOLD-SWMI-06.3 | A duplex call is retrieved in U-INFO | Alice  | Bob    | duplex  | swmi.duplex |

  @HOLD-SWMI-06.4
  Scenario: A held call is retrieved after another call has come and gone
    Given Alice has called Bob and held call A
    And Alice and Carol are in call B
    And Alice clears call B
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And Bob receives D-INFO on call A with notification 12

  @HOLD-SWMI-06.6
  Scenario: The second retrieval of a call is acknowledged and notified as the first
    Given Alice has called Bob and held call A
    And Alice has taken call A off hold
    And Alice has held call A
    Then Alice can take call A off hold

  # The clause answers in "D-TX DEMAND", which does not exist (H1).
  Scenario Outline: The <party> retrieves in U-TX DEMAND
    Given <caller> and <called> are in call A
    And Alice has held call A
    When Alice sends U-TX DEMAND on call A with HOLD RETRIEVE
    Then Alice receives D-TX GRANTED or D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And Bob receives D-TX GRANTED on call A with notification 12
    And Bob can clear call A

    Examples:
      | case           | party       | caller | called |
      | HOLD-SWMI-07.1 | caller      | Alice  | Bob    |
      | HOLD-SWMI-07.2 | called user | Bob    | Alice  |

  @needs:swmi.isi
  Scenario Outline: The <party>'s <request> crosses the ISI as <news>
    Given Bob belongs to North
    And <caller> and <called> are in call A
    And Alice has held call A
    When Alice sends <request> on call A with HOLD RETRIEVE
    Then North receives <news> in FACILITY on call A with notification 12:
      | call status | anything but on hold |
    And Alice receives <answer> on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |

    Examples:
      | case           | party       | caller | called | request     | news        | answer                 |
      | HOLD-SWMI-08.1 | caller      | Alice  | Bob    | U-INFO      | INFO DEMAND | D-INFO                 |
      | HOLD-SWMI-08.2 | called user | Bob    | Alice  | U-INFO      | INFO DEMAND | D-INFO                 |
      | HOLD-SWMI-08.3 | caller      | Alice  | Bob    | U-TX DEMAND | TX GRANTED  | D-TX GRANTED or D-INFO |

  # The caller's SwMI controls transmission, so the answer may wait for its grant.
  @HOLD-SWMI-08.4 @needs:swmi.isi
  Scenario: The called user's U-TX DEMAND crosses the ISI as TX DEMAND
    Given Bob belongs to North
    And Bob and Alice are in call A
    And Alice has held call A
    When Alice sends U-TX DEMAND on call A with HOLD RETRIEVE
    Then North receives TX DEMAND in FACILITY on call A with notification 12:
      | call status | anything but on hold |
    When North answers with TX GRANTED on call A
    Then Alice receives D-TX GRANTED or D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result | successful |

  @needs:swmi.hold.temporary_refusal @needs:swmi.controls.congestion
  Scenario Outline: A retrieval in <request> is refused for the moment, and succeeds later
    Given Alice has called Bob and held call A
    And the SwMI is congested
    When Alice sends <request> on call A with HOLD RETRIEVE
    Then Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful              |
      | retrieval failure cause | retrievable or congestion |
    And Bob receives no notification
    When the SwMI is no longer congested
    Then Alice can take call A off hold

    Examples:
      | case           | request     |
      | HOLD-SWMI-10.1 | U-INFO      |
      | HOLD-SWMI-10.2 | U-TX DEMAND |

  @HOLD-SWMI-10.3 @needs:swmi.hold.temporary_refusal @needs:swmi.controls.congestion @needs:swmi.isi
  Scenario: Another SwMI hears nothing of a retrieval that is refused for the moment
    Given Bob belongs to North
    And Alice has called Bob and held call A
    And the SwMI is congested
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Alice receives D-INFO on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful              |
      | retrieval failure cause | retrievable or congestion |
    And North receives no notification
    When the SwMI is no longer congested
    Then Alice can take call A off hold
