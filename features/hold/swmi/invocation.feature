Feature: Invocation at the served user's SwMI
  EN 300 392-12-12, 5.4.2.1.1.1 and 5.4.2.2.1

  Scenario Outline: <title>
    Given <caller> and <called> are in <mode> call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    And Bob receives D-INFO on call A with notification 11
    And Alice can take call A off hold

    Examples:
      | case           | title                                | caller | called | mode    | needs       |
      | HOLD-SWMI-01.1 | The caller holds a simplex call      | Alice  | Bob    | simplex |             |
      | HOLD-SWMI-01.2 | The called user holds a simplex call | Bob    | Alice  | simplex |             |
      | HOLD-SWMI-01.3 | The caller holds a duplex call       | Alice  | Bob    | duplex  | swmi.duplex |
      | HOLD-SWMI-01.4 | The called user holds a duplex call  | Bob    | Alice  | duplex  | swmi.duplex |

  @HOLD-SWMI-01.5
  Scenario: A retrieved call is held again
    Given Alice has called Bob and held call A
    And Alice has taken call A off hold
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    And Bob receives D-INFO on call A with notification 11

  @HOLD-SWMI-01.6 @needs:swmi.isi
  Scenario: A visitor holds a call
    Given Alice is a visitor from North
    And Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    And Bob receives D-INFO on call A with notification 11

  @HOLD-SWMI-01.7
  Scenario: A call is held while the other party is talking
    Given Alice and Bob are in call A
    And Alice sends U-TX CEASED on call A
    And Bob sends U-TX DEMAND on call A
    And Bob receives D-TX GRANTED on call A:
      | transmission grant | 0 |
    Then Alice can hold call A

  Scenario Outline: The <party> is notified of the hold, and needs no subscription
    Given Bob has no HOLD subscription
    And <caller> and <called> are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Bob receives D-INFO on call A with notification 11
    And Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |

    Examples:
      | case           | party       | caller | called |
      | HOLD-SWMI-02.1 | called user | Alice  | Bob    |
      | HOLD-SWMI-02.2 | caller      | Bob    | Alice  |

  @HOLD-SWMI-02.3 @needs:swmi.hold.max_calls>=2
  Scenario: Only the party of the call being held is notified
    Given Alice has called Bob and held call A
    And Alice and Carol are in call B
    When Alice sends U-INFO on call B with HOLD INVOKE
    Then Carol receives D-INFO on call B with notification 11
    And Alice receives D-INFO on call B with HOLD INVOKE ACK:
      | invocation result | successful |
    And Bob receives no notification

  @needs:swmi.isi
  Scenario Outline: The <party>'s SwMI is told of the hold
    Given Bob belongs to North
    And <caller> and <called> are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then North receives INFO DEMAND in FACILITY on call A with notification 11:
      | call status | on hold |
    And Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |

    Examples:
      | case           | party       | caller | called |
      | HOLD-SWMI-03.1 | called user | Alice  | Bob    |
      | HOLD-SWMI-03.2 | caller      | Bob    | Alice  |

  @HOLD-SWMI-03.3 @needs:swmi.isi
  Scenario: The other SwMI is told again when a retrieved call is held again
    Given Bob belongs to North
    And Alice has called Bob and held call A
    And Alice has taken call A off hold
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then North receives INFO DEMAND in FACILITY on call A with notification 11:
      | call status | on hold |
    And Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |

  @HOLD-SWMI-04.1
  Scenario: Hold is refused to a user without a subscription
    Given Alice has no HOLD subscription
    And Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result        | unsuccessful   |
      | invocation failure cause | not subscribed |
    And Bob receives no notification

  @HOLD-SWMI-04.2
  Scenario: The caller's subscription does not serve the called user, and the call goes on
    Given Alice has no HOLD subscription
    And Bob and Alice are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result        | unsuccessful   |
      | invocation failure cause | not subscribed |
    And Bob receives no notification
    And Bob can hold call A

  @HOLD-SWMI-04.3 @needs:swmi.isi
  Scenario: Another SwMI hears nothing of a refused hold
    Given Alice has no HOLD subscription
    And Bob belongs to North
    And Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result        | unsuccessful   |
      | invocation failure cause | not subscribed |
    And North receives no notification
    And Alice can clear call A

  @HOLD-SWMI-05.1
  Scenario: One call more than the maximum is refused, and the others stay held
    Given Alice has held as many calls as the SwMI allows
    And Alice and Ivan are in call X
    When Alice sends U-INFO on call X with HOLD INVOKE
    Then Alice receives D-INFO on call X with HOLD INVOKE ACK:
      | invocation result        | unsuccessful    |
      | invocation failure cause | maximum reached |
    And Ivan receives no notification
    And Alice can clear call X
    And Alice can take call H1 off hold

  @HOLD-SWMI-05.2
  Scenario: Retrieving a call frees its place
    Given Alice has held as many calls as the SwMI allows
    When Alice takes call H1 off hold
    Then Alice can hold call H1

  Scenario Outline: A call that the <party> clears frees its place
    Given Alice has held as many calls as the SwMI allows
    And <user> clears call H1
    And Alice and Ivan are in call X
    When Alice sends U-INFO on call X with HOLD INVOKE
    Then Alice receives D-INFO on call X with HOLD INVOKE ACK:
      | invocation result | successful |
    And Ivan receives D-INFO on call X with notification 11

    Examples:
      | case           | party         | user  |
      | HOLD-SWMI-05.3 | served user   | Alice |
      | HOLD-SWMI-05.4 | affected user | Bob   |

  @HOLD-SWMI-05.5
  Scenario: The maximum counts for each user apart
    Given Alice has held as many calls as the SwMI allows
    And Alice and Ivan are in call X
    When Ivan sends U-INFO on call X with HOLD INVOKE
    Then Ivan receives D-INFO on call X with HOLD INVOKE ACK:
      | invocation result | successful |
    And Alice receives D-INFO on call X with notification 11

  @HOLD-SWMI-05.6
  Scenario: The declared maximum can be reached
    When Alice holds as many calls as the SwMI allows
    Then Alice can take call H1 off hold

  @HOLD-SWMI-05.7 @needs:swmi.hold.location_change @needs:swmi.controls.lose_call
  Scenario: A call that is lost in roaming frees its place
    Given Alice has called Ivan and held call X
    And at Alice's next move, call X is to be lost
    And Alice roams
    And HOLD LOCATION CHANGE tells Alice:
      | X | lost |
    And Ivan may receive D-DISCONNECT or D-RELEASE on call X
    When Alice holds as many calls as the SwMI allows
    Then Alice can take call H1 off hold

  @HOLD-SWMI-05.16
  Scenario: A call that was refused takes no place, and is held once there is one
    Given Alice has held as many calls as the SwMI allows
    And Alice and Ivan are in call X
    And Alice sends U-INFO on call X with HOLD INVOKE
    And Alice receives D-INFO on call X with HOLD INVOKE ACK:
      | invocation result | unsuccessful |
    And Bob clears call H1
    Then Alice can hold call X

  @HOLD-SWMI-05.9
  Scenario: Retrieving a call in U-TX DEMAND frees its place
    Given Alice has held as many calls as the SwMI allows
    And Alice sends U-TX DEMAND on call H1 with HOLD RETRIEVE
    And Alice receives D-TX GRANTED or D-INFO on call H1 with HOLD RETRIEVE ACK:
      | retrieval result | successful |
    And Bob receives D-TX GRANTED on call H1 with notification 12
    Then Alice can hold call H1

  @HOLD-SWMI-05.10 @needs:swmi.gateway
  Scenario: A call that an external user releases frees its place
    Given Bob is an external user
    And Alice has held as many calls as the SwMI allows
    And Bob releases in the external network
    And call H1 is cleared towards Alice
    And Alice and Ivan are in call X
    Then Alice can hold call X

  @HOLD-SWMI-05.15 @needs:swmi.duplex
  Scenario: The maximum holds for a duplex call too
    Given Alice has held as many calls as the SwMI allows
    And Alice and Ivan are in duplex call X
    When Alice sends U-INFO on call X with HOLD INVOKE
    Then Alice receives D-INFO on call X with HOLD INVOKE ACK:
      | invocation result        | unsuccessful    |
      | invocation failure cause | maximum reached |

  @HOLD-SWMI-41.1
  Scenario: With a call on hold, the user makes another
    Given Alice has called Bob and held call A
    When Alice and Carol are in call B
    Then Carol can clear call B
    And Alice can take call A off hold

  @HOLD-SWMI-41.2
  Scenario: With a call on hold, the user should be offered another
    Given Alice has called Bob and held call A
    When Carol dials Alice as call B
    Then Alice should receive D-SETUP on call B
    And call B is answered
    And Carol can clear call B
    And Alice can take call A off hold

  @HOLD-SWMI-36.1 @needs:swmi.group_calls
  Scenario: A group call is not put on hold
    Given Alice has made group call G
    When Alice sends U-INFO on call G with HOLD INVOKE
    Then Alice receives no HOLD INVOKE ACK:
      | invocation result | successful |
    And Alice may receive D-INFO on call G with HOLD INVOKE ACK:
      | invocation result        | unsuccessful                 |
      | invocation failure cause | any reason or not subscribed |
    And Alice may receive D-INFO on call G with HOLD NOT SUPPORTED
    And Alice may receive D-INFO on call G with HOLD ACTION NOT SUPPORTED:
      | requested ss pdu type | 7 |
    And the group receives no notification
    And Alice can clear call G

  # A terminal repeats INVOKE when the answer is lost. Which result it gets is open.
  @HOLD-SWMI-39.1
  Scenario: A repeated INVOKE is answered, and the call stays held
    Given Alice has called Bob and held call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation failure cause | absent or any reason or maximum reached |
    And Bob may receive D-INFO on call A with notification 11
    And Alice can take call A off hold

  @HOLD-SWMI-39.2 @needs:swmi.hold.interrogation
  Scenario: A repeated INVOKE does not count the call twice
    Given Alice has called Bob and held call A
    And Alice sends U-INFO on call A with HOLD INVOKE
    And Alice receives D-INFO on call A with HOLD INVOKE ACK
    And Bob may receive D-INFO on call A with notification 11
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Alice of call A
