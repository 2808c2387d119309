Feature: Lists and ranges of restricted users
  prETS 300 392-12-6, 6.1.4, 6.1.7 and 6.1.9; EN 300 392-9, 8.3.2

  Background:
    Given Frank is an authorized user
    And Dave is a dispatcher

  @CAD-SWMI-18.1 @needs:swmi.cad.lists @needs:swmi.cad.activation
  Scenario: ACTIVATE for a list with mixed outcomes gives each user its own
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | deactivate  |
    And Bob has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | deactivate  |
    When Frank requests CAD ACTIVATE:
      | users | Alice, Bob by TSI, the stranger |
    Then Frank gets CAD ACTIVATE ACK:
      | Alice, Bob   | accepted       |
      | the stranger | user not valid |
    And Alice's calls are halted for Dave
    And Bob's calls are halted for Dave

  @CAD-SWMI-18.2 @needs:swmi.cad.lists @needs:swmi.cad.activation
  Scenario: DEACTIVATE for a list with three outcomes gives each user its own
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And Carol has no CAD subscription
    When Frank requests CAD DEACTIVATE:
      | users | the stranger, Carol, Alice |
    Then Frank gets CAD DEACTIVATE ACK:
      | Alice        | accepted               |
      | Carol        | refused as without CAD |
      | the stranger | user not valid         |
    And Alice's calls go straight through

  @CAD-SWMI-18.3 @needs:swmi.cad.lists
  Scenario: DEFINE for a list with mixed outcomes gives each user its own
    When Frank requests CAD DEFINE:
      | users       | Alice, the stranger, Bob, Carol |
      | service     | as declared                     |
      | dispatchers | Dave                            |
    Then Frank gets CAD DEFINE ACK:
      | Alice, Bob, Carol | accepted                        |
      | the stranger      | identity not valid or undefined |
    And Alice's calls are halted for Dave
    And Carol's calls are halted for Dave
    And Erin's calls go straight through

  @needs:swmi.cad.ranges @needs:swmi.cad.activation
  Scenario Outline: DEACTIVATE for a range of <what> names every identity once
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And Dave has the CAD definition:
      | service     | as declared |
      | dispatchers | Frank       |
    And Frank has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And nobody else has CAD
    When Frank requests CAD DEACTIVATE:
      | users | <range> |
    Then Frank gets CAD DEACTIVATE ACK:
      | Alice, Dave, Frank     | accepted               |
      | other known identities | refused as without CAD |
      | the rest               | user not valid         |
    And Alice's calls go straight through

    Examples:
      | case          | what                  | range                |
      | CAD-SWMI-18.4 | one identity          | Alice to Alice       |
      | CAD-SWMI-18.5 | a few identities      | Alice-3 to Alice+1   |
      | CAD-SWMI-18.6 | over 64 identities    | Alice-70 to Alice+20 |
      | CAD-SWMI-18.7 | 16 million identities | 1 to 16777214        |

  @CAD-SWMI-18.8 @needs:swmi.cad.ranges
  Scenario: DEFINE for a range takes effect for its subscriber
    Given Alice has the CAD definition:
      | activation | deactivate |
    And nobody else has CAD
    When Frank requests CAD DEFINE:
      | users       | Alice-2 to Alice |
      | service     | as declared      |
      | dispatchers | Dave             |
    Then Frank gets CAD DEFINE ACK:
      | Alice, Dave, Frank     | accepted                        |
      | other known identities | refused as without CAD          |
      | the rest               | identity not valid or undefined |
    And Alice's calls are halted for Dave

  @CAD-SWMI-18.9 @needs:swmi.cad.lists @needs:swmi.cad.activation @needs:swmi.cad.limited_authority
  Scenario: A dispatcher's authority is checked for each user of a list
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And Bob has the CAD definition:
      | service     | as declared |
      | dispatchers | Erin        |
    And Erin is a dispatcher for Bob alone
    When Erin requests CAD DEACTIVATE:
      | users | Bob, Alice |
    Then Erin gets CAD DEACTIVATE ACK:
      | Bob   | accepted                                         |
      | Alice | user not authorized or dispatcher not authorized |
    And Alice's calls are halted for Dave
    And Bob's calls go straight through

  @CAD-SWMI-18.10 @needs:swmi.cad.lists @needs:swmi.cad.activation
  Scenario: ACTIVATE takes effect for the last of a list, after a user who is refused
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | deactivate  |
    When Frank requests CAD ACTIVATE:
      | users | the stranger, Alice |
    Then Frank gets CAD ACTIVATE ACK:
      | Alice        | accepted       |
      | the stranger | user not valid |
    And Alice's calls are halted for Dave

  @CAD-SWMI-18.11 @needs:swmi.cad.lists
  Scenario: Users who were defined together can be changed apart
    Given Frank requests CAD DEFINE:
      | users       | Alice, Bob  |
      | service     | as declared |
      | dispatchers | Dave        |
    And Frank gets CAD DEFINE ACK saying accepted
    When Frank requests CAD DEFINE:
      | users  | Alice      |
      | change | delete all |
    Then Frank gets CAD DEFINE ACK saying accepted
    And Bob's calls are halted for Dave

  Scenario Outline: Without that option, DEFINE for a <what> is refused as "range not supported"
    When Frank requests CAD DEFINE:
      | users       | <users>     |
      | service     | as declared |
      | dispatchers | Dave        |
    Then Frank gets CAD DEFINE ACK saying range not supported
    And Alice's calls go straight through

    Examples:
      | case          | needs            | what  | users              |
      | CAD-SWMI-19.1 | !swmi.cad.lists  | list  | Alice, Bob         |
      | CAD-SWMI-19.2 | !swmi.cad.ranges | range | Alice-1 to Alice+1 |

  @needs:swmi.cad.activation
  Scenario Outline: Without that option, <request> for a <what> is refused as "range not supported"
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | <state>     |
    When Frank requests CAD <request>:
      | users | <users> |
    Then Frank gets CAD <request> ACK saying range not supported
    And Alice's calls <fare>

    Examples:
      | case          | needs            | request    | what  | users              | state      | fare                |
      | CAD-SWMI-19.3 | !swmi.cad.lists  | ACTIVATE   | list  | Alice, Bob         | deactivate | go straight through |
      | CAD-SWMI-19.4 | !swmi.cad.ranges | ACTIVATE   | range | Alice-1 to Alice+1 | deactivate | go straight through |
      | CAD-SWMI-19.5 | !swmi.cad.lists  | DEACTIVATE | list  | Alice, Bob         | activate   | are halted for Dave |
      | CAD-SWMI-19.6 | !swmi.cad.ranges | DEACTIVATE | range | Alice-1 to Alice+1 | activate   | are halted for Dave |
