@needs:swmi.isimm
Feature: Migration profiles
  ETS 300 392-12-11, 5.6.2.2 and table 23

  Scenario Outline: The home SwMI sends the subscription, and then the state "<state>"
    Given Alice has <subscription>
    And the tester leaves PROFILE unanswered
    When Alice migrates to North
    Then North receives PROFILE:
      | ssi          | Alice        |
      | extension    | MNI of Alice |
      | profile type | individual   |
      | services     | cw           |
    And North answers with PROFILE RESPONSE:
      | ssi                          | Alice        |
      | extension                    | MNI of Alice |
      | basic migration profile info | 0            |
      | services                     | cw           |
    And North receives CW-ISI-PROFILE:
      | ssi              | Alice        |
      | extension        | MNI of Alice |
      | profile status   | replacement  |
      | activation state | <state>      |

    Examples:
      | case         | state         | subscription             | needs              |
      | CW-SWMI-25.1 | activated     | a CW subscription        |                    |
      | CW-SWMI-25.2 | not activated | Call Waiting deactivated | swmi.cw.activation |

  @CW-SWMI-25.3
  Scenario: The profile of a user without a subscription shows none
    Given Alice has no CW subscription
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And North receives no CW-ISI-PROFILE

  # The clause binds the home SwMI only "unless" it has had this answer.
  @CW-SWMI-25.4
  Scenario: A visited SwMI without Call Waiting should get no CW-ISI-PROFILE
    Given the tester leaves PROFILE unanswered
    And Alice migrates to North
    And Alice's migration profile goes to North, if one is due
    When North answers with PROFILE RESPONSE:
      | ssi                          | Alice        |
      | extension                    | MNI of Alice |
      | basic migration profile info | 1            |
      | services                     | absent       |
    Then North should receive no CW-ISI-PROFILE

  @CW-SWMI-25.5 @needs:!swmi.cw.supported
  Scenario: A visited SwMI answers that it lacks Call Waiting
    Given Alice belongs to North
    When North sends PROFILE:
      | ssi          | Alice        |
      | extension    | MNI of Alice |
      | profile type | individual   |
      | services     | cw           |
    Then North receives PROFILE RESPONSE:
      | ssi       | Alice        |
      | extension | MNI of Alice |
      | services  | absent       |

  Scenario Outline: A visited SwMI takes the subscription from the profile, and acknowledges and applies the state "<state>"
    Given Alice is a visitor from North
    And Alice has no CW subscription
    When North sends PROFILE:
      | ssi          | Alice        |
      | extension    | MNI of Alice |
      | profile type | individual   |
      | services     | cw           |
    Then North receives PROFILE RESPONSE:
      | ssi                          | Alice        |
      | extension                    | MNI of Alice |
      | basic migration profile info | 0            |
      | services                     | cw           |
    And North can replace Alice's activation state with <state>
    And Alice <effect>

    Examples:
      | case         | state         | effect                                              |
      | CW-SWMI-25.6 | activated     | can let Carol's call B wait                         |
      | CW-SWMI-25.7 | not activated | cannot let Carol's call B wait, being not activated |

  @CW-SWMI-25.8 @clause:5.6.2.2.2
  Scenario: A visited SwMI follows a later change
    Given Alice is a visitor from North
    And North has replaced Alice's activation state with not activated
    When North replaces Alice's activation state with activated
    Then Alice can let Carol's call B wait

  @needs:swmi.cw.profile_update
  Scenario Outline: The home SwMI sends the new state after <request>
    Given Alice has <subscription>
    And Alice migrates to North
    And Alice's CW profile goes to North, if one is due
    When North sends PSS1 FACILITY with CW <request>:
      | source ssi       | Alice        |
      | source extension | MNI of Alice |
    Then North gets CW <request> ACK for Alice:
      | activation/deactivation result | successful |
      | activation state               | <state>    |
    And North receives CW-ISI-PROFILE:
      | ssi              | Alice        |
      | extension        | MNI of Alice |
      | profile status   | replacement  |
      | activation state | <state>      |

    @clause:5.6.2.2.2
    Examples:
      | case          | request    | subscription             | state         |
      | CW-SWMI-25.9  | ACTIVATE   | Call Waiting deactivated | activated     |
      | CW-SWMI-25.10 | DEACTIVATE | a CW subscription        | not activated |

  @CW-SWMI-25.11 @needs:swmi.cw.activation
  Scenario: The home SwMI sends the state that the user last chose
    Given Alice has deactivated Call Waiting
    When Alice migrates to North
    Then Alice's migration profile goes to North, if one is due
    And North receives CW-ISI-PROFILE:
      | ssi              | Alice         |
      | extension        | MNI of Alice  |
      | profile status   | replacement   |
      | activation state | not activated |
