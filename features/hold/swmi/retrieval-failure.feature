Feature: Retrievals that fail, and held calls that are cleared
  EN 300 392-12-12, 5.4.2.2.2 and 5.4.1.1.1

  Scenario Outline: A call that the <party> cleared cannot be retrieved in <request>
    Given Alice has called Bob and held call A
    And <user> clears call A
    When Alice sends <request> on call A with HOLD RETRIEVE
    Then Alice receives D-DISCONNECT or D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful                                                  |
      | retrieval failure cause | already cleared or not retrievable or unknown call identifier |
    And the retrieval failure cause should not be unknown call identifier

    Examples:
      | case           | party         | user  | request     |
      | HOLD-SWMI-11.1 | affected user | Bob   | U-INFO      |
      | HOLD-SWMI-11.2 | served user   | Alice | U-INFO      |
      | HOLD-SWMI-11.3 | affected user | Bob   | U-TX DEMAND |

  Scenario Outline: An unknown identifier in <request> is refused, and the held call stays
    Given Alice has called Bob and held call A
    When Alice sends <request> on call X with HOLD RETRIEVE
    Then Alice receives D-DISCONNECT or D-RELEASE on call X with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful                                                  |
      | retrieval failure cause | unknown call identifier or not retrievable or already cleared |
    And the retrieval failure cause should not be already cleared
    And Alice can take call A off hold

    Examples:
      | case           | request     |
      | HOLD-SWMI-12.1 | U-INFO      |
      | HOLD-SWMI-12.2 | U-TX DEMAND |

  # In the next three the refusal clears a live call for one party, so the other may be cleared too.
  @HOLD-SWMI-12.3
  Scenario: A call that was never held cannot be retrieved
    Given Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Alice receives D-DISCONNECT or D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful                                                  |
      | retrieval failure cause | unknown call identifier or not retrievable or already cleared |
    And the retrieval failure cause should not be already cleared
    And Bob may receive D-DISCONNECT or D-RELEASE on call A

  @HOLD-SWMI-12.4
  Scenario: A call cannot be retrieved twice
    Given Alice has called Bob and held call A
    And Alice has taken call A off hold
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Alice receives D-DISCONNECT or D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful                                                  |
      | retrieval failure cause | unknown call identifier or not retrievable or already cleared |
    And the retrieval failure cause should not be already cleared
    And Bob may receive D-DISCONNECT or D-RELEASE on call A

  @HOLD-SWMI-12.5
  Scenario: The affected user cannot retrieve the call
    Given Alice has called Bob and held call A
    When Bob sends U-INFO on call A with HOLD RETRIEVE
    Then Bob receives D-DISCONNECT or D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful                                                  |
      | retrieval failure cause | unknown call identifier or not retrievable or already cleared |
    And the retrieval failure cause should not be already cleared
    And Alice may receive D-DISCONNECT or D-RELEASE on call A

  @HOLD-SWMI-12.6
  Scenario: A third user cannot retrieve the call, which stays held
    Given Alice has called Bob and held call A
    When Carol sends U-INFO with HOLD RETRIEVE:
      | call identifier | call A of Alice |
    Then Carol receives D-DISCONNECT or D-RELEASE with HOLD RETRIEVE ACK:
      | call identifier         | call A of Alice                                               |
      | retrieval result        | unsuccessful                                                  |
      | retrieval failure cause | unknown call identifier or not retrievable or already cleared |
    And the retrieval failure cause should not be already cleared
    And Alice can take call A off hold

  @HOLD-SWMI-12.7
  Scenario: U-TX DEMAND does not retrieve a call that was never held
    Given Alice and Bob are in call A
    When Alice sends U-TX DEMAND on call A with HOLD RETRIEVE
    Then Alice receives D-DISCONNECT or D-RELEASE on call A with HOLD RETRIEVE ACK:
      | retrieval result        | unsuccessful                                                  |
      | retrieval failure cause | unknown call identifier or not retrievable or already cleared |
    And the retrieval failure cause should not be already cleared
    And Bob may receive D-DISCONNECT or D-RELEASE on call A

  Scenario Outline: The <party> clears a held call
    Given Alice has called Bob and held call A
    When <user> sends U-DISCONNECT on call A
    Then call A is cleared towards Alice
    And call A is cleared towards Bob
    And Alice cannot take call A off hold

    Examples:
      | case           | party         | user  |
      | HOLD-SWMI-13.1 | served user   | Alice |
      | HOLD-SWMI-13.2 | affected user | Bob   |

  @needs:swmi.isi
  Scenario Outline: The <party> clears a held call that crosses the ISI
    Given Bob belongs to North
    And Alice has called Bob and held call A
    When <user> clears call A
    Then Alice cannot take call A off hold

    Examples:
      | case           | party         | user  |
      | HOLD-SWMI-13.3 | served user   | Alice |
      | HOLD-SWMI-13.4 | affected user | Bob   |

  @HOLD-SWMI-13.5
  Scenario: Clearing a held call leaves the active one alone
    Given Alice has called Bob and held call A
    And Alice and Carol are in call B
    When Alice clears call A
    Then Carol receives no D-DISCONNECT or D-RELEASE
    And Carol can clear call B

  @HOLD-SWMI-38.1 @needs:swmi.controls.congestion
  Scenario: Under congestion the call fares as the answer says
    Given Alice has called Bob and held call A
    And the SwMI is congested
    When Alice sends U-INFO on call A with HOLD RETRIEVE
    Then Alice's call A fares as the carrier of RETRIEVE ACK says
