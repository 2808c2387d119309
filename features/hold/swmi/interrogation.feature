@needs:swmi.hold.interrogation
Feature: Interrogation
  EN 300 392-12-12, 5.4.2.1.2, 5.4.2.2.4 and table 8

  @HOLD-SWMI-29.1
  Scenario: A user with no call is told of none
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then Alice receives D-FACILITY with HOLD INTERROGATE ACK:
      | interrogation result    | successful |
      | number of calls on hold | 0          |

  @HOLD-SWMI-29.2
  Scenario: A held call is listed with its called user, and an active call is not
    Given Alice has called Bob and held call A
    And Alice and Carol are in call B
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Alice of call A

  @HOLD-SWMI-29.3
  Scenario: A held call is listed with its caller, and stays held
    Given Bob and Alice are in call A
    And Alice has held call A
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Alice of call A
    And Alice can take call A off hold

  Scenario Outline: <title> is listed with the extension
    Given <where>
    And Alice has called Bob and held call A
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then Alice receives D-FACILITY with HOLD INTERROGATE ACK:
      | interrogation result          | successful |
      | call identifier               | call A     |
      | address type of affected user | itsi       |
      | affected user ssi             | Bob        |
      | affected user extension       | MNI of Bob |

    Examples:
      | case           | title                   | where                         | needs    |
      | HOLD-SWMI-29.4 | A party in another SwMI | Bob belongs to North          | swmi.isi |
      | HOLD-SWMI-29.5 | A visitor's local party | Alice is a visitor from North | swmi.isi |

  @HOLD-SWMI-29.6 @needs:swmi.gateway
  Scenario: An external party is listed with its number
    Given Bob is an external user
    And Alice has called Bob and held call A
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Alice of call A

  @HOLD-SWMI-29.7 @needs:swmi.clir
  Scenario: A caller who withheld the identity is listed as restricted
    Given Bob dials Alice as call A:
      | clir control | restricted |
    And call A reaches its called party
    And call A is answered
    And Alice has held call A
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Alice of call A (restricted)

  @HOLD-SWMI-29.8
  Scenario: Neither a retrieved call nor a cleared one is listed
    Given Alice has called Bob and held call A
    And Bob clears call A
    And Alice has called Carol and held call B
    And Alice has taken call B off hold
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Alice of no call

  @HOLD-SWMI-29.9
  Scenario: The affected user has no call on hold
    Given Alice has called Bob and held call A
    When Bob sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Bob of no call

  @HOLD-SWMI-29.10 @needs:swmi.hold.location_change @needs:swmi.controls.change_identifier
  Scenario: After roaming a call is listed under its new identifier
    Given Alice has called Bob and held call A
    And at Alice's next move, call A is to be changed
    And Alice roams
    And HOLD LOCATION CHANGE tells Alice:
      | A | changed |
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Alice of call A

  @HOLD-SWMI-29.11 @needs:swmi.hold.max_calls>=4 @needs:swmi.isi @needs:swmi.gateway @needs:swmi.clir
  Scenario: One answer holds every kind of address
    Given Carol belongs to North
    And Dave is an external user
    And Bob dials Alice as call A:
      | clir control | restricted |
    And call A reaches its called party
    And call A is answered
    And Alice has held call A
    And Alice has called Carol and held call B
    And Alice has called Dave and held call C
    And Alice has called Erin and held call D
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Alice of calls A (restricted), B, C, D

  @HOLD-SWMI-29.13 @needs:swmi.clir
  Scenario: The served user's own restriction does not hide the called party
    Given Alice dials Bob as call A:
      | clir control | restricted |
    And call A reaches its called party
    And call A is answered
    And Alice has held call A
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Alice of call A

  @HOLD-SWMI-29.14 @needs:swmi.clir @needs:swmi.hold.max_calls>=2
  Scenario: One caller's restriction hides no other party
    Given Bob dials Alice as call A:
      | clir control | restricted |
    And call A reaches its called party
    And call A is answered
    And Alice has held call A
    And Alice has called Carol and held call B
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then HOLD INTERROGATE ACK tells Alice of calls A (restricted), B

  @HOLD-SWMI-30.1
  Scenario: Interrogation is refused to a user without a subscription
    Given Alice has no HOLD subscription
    When Alice sends U-FACILITY with HOLD INTERROGATE
    Then Alice receives D-FACILITY with HOLD INTERROGATE ACK:
      | interrogation result        | unsuccessful   |
      | interrogation failure cause | not subscribed |
      | number of calls on hold     | 0              |
