@needs:swmi.cad.profile
Feature: The profile between SwMIs
  prETS 300 392-12-6, 6.1.15; reading D21

  @CAD-SWMI-23.1
  Scenario: The home SwMI sends the profile of a user who migrates
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    When Alice migrates to North
    Then North receives PROFILE:
      | ssi          | Alice        |
      | extension    | MNI of Alice |
      | profile type | individual   |
    And North gets CAD PROFILE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |

  @CAD-SWMI-23.2
  Scenario: The home SwMI sends a changed definition to where the user is
    Given Alice is visiting North
    And Frank is an authorized user
    And Dave is a dispatcher
    When Frank requests CAD DEFINE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
    Then North gets CAD PROFILE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
    And Frank gets CAD DEFINE ACK saying accepted

  @CAD-SWMI-23.3
  Scenario: The visited SwMI acknowledges a profile, and applies it
    Given Alice is a visitor from North
    And Dave is a dispatcher
    When North supplies CAD PROFILE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave by TSI |
    Then North gets CAD PROFILE ACK:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
    And Alice's calls are halted for Dave

  @CAD-SWMI-23.4
  Scenario: A later profile replaces the one before
    Given Alice is a visitor from North
    And Dave is a dispatcher
    And North supplies CAD PROFILE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave by TSI |
    And North gets CAD PROFILE ACK:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
    When North supplies CAD PROFILE:
      | users       | Alice       |
      | dispatchers | Dave by TSI |
    Then North gets CAD PROFILE ACK:
      | users       | Alice |
      | dispatchers | Dave  |
    And Alice's calls go straight through

  @CAD-SWMI-23.5
  Scenario: A profile that is not activated restricts no call
    Given Alice is a visitor from North
    And Dave is a dispatcher
    When North supplies CAD PROFILE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave by TSI |
      | activation  | deactivate  |
    Then North gets CAD PROFILE ACK:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | deactivate  |
    And Alice's calls go straight through

  @CAD-SWMI-23.6
  Scenario: A later profile replaces the dispatcher too
    Given Alice is a visitor from North
    And Dave is a dispatcher
    And Erin is a dispatcher
    And North supplies CAD PROFILE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave by TSI |
    And North gets CAD PROFILE ACK:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
    And Alice's calls are halted for Dave
    When North supplies CAD PROFILE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Erin by TSI |
    Then North gets CAD PROFILE ACK:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Erin        |
    And Alice's calls are halted for Erin
