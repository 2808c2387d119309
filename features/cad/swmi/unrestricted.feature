Feature: Calls that need no authorization
  prETS 300 392-12-6, 6.5.3.1

  @CAD-SWMI-01.1
  Scenario: A call between users with no restrictions goes straight through
    When Alice makes call A to Bob
    Then call A goes straight through as first requested

  @CAD-SWMI-01.2
  Scenario: A restriction that is not activated halts no call
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | deactivate  |
    Then Alice's calls go straight through

  @CAD-SWMI-01.3
  Scenario: One user's restriction halts no call of another
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    Then Bob's calls go straight through

  Scenario Outline: A restriction of <direction> <restricted> lets <what> through
    Given Alice has the CAD definition:
      | <direction> | <restricted> |
      | dispatchers | Dave         |
    When <caller> makes <medium> call A to <called>
    Then call A goes straight through as first requested

    Examples:
      | case          | needs                                   | direction | restricted | what             | caller | medium | called |
      | CAD-SWMI-01.4 | swmi.cad.basic_services=outgoing_speech | outgoing  | speech     | an incoming call | Bob    | speech | Alice  |
      | CAD-SWMI-01.5 | swmi.cad.basic_services=incoming_speech | incoming  | speech     | an outgoing call | Alice  | speech | Bob    |
      | CAD-SWMI-01.6 | swmi.cad.basic_services=outgoing_data   | outgoing  | data       | a speech call    | Alice  | speech | Bob    |
      | CAD-SWMI-01.7 | swmi.cad.basic_services=incoming_data   | incoming  | data       | a speech call    | Bob    | speech | Alice  |

  # Only a SwMI that can restrict data calls is known to connect them.
  @CAD-SWMI-01.8 @needs:swmi.cad.basic_services=outgoing_speech @needs:swmi.cad.basic_services=outgoing_data
  Scenario: A restriction of outgoing speech lets a data call through
    Given Alice has the CAD definition:
      | outgoing    | speech |
      | dispatchers | Dave   |
    When Alice makes data call A to Bob
    Then call A goes straight through as first requested

  @CAD-SWMI-01.9 @needs:swmi.cad.preemptive_bypass
  Scenario: An emergency call bypasses the restriction, as the profile declares
    Given calls from Alice to Bob need the authorization of Dave
    When Alice makes call A to Bob:
      | call priority | emergency |
    Then call A goes straight through as first requested

  @CAD-SWMI-01.10 @needs:swmi.cad.destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: A call to a destination that is not listed is not halted for its destination
    Given Alice has the CAD definition:
      | outgoing     | speech |
      | destinations | Carol  |
      | dispatchers  | Dave   |
    When Alice makes speech call A to Bob
    Then call A goes through, or is halted for Dave for its basic service alone

  @CAD-SWMI-01.11 @needs:swmi.cad.source @needs:swmi.cad.basic_services=incoming_speech
  Scenario: A call from a source that is not listed is not halted for its source
    Given Bob has the CAD definition:
      | incoming    | speech |
      | sources     | Carol  |
      | dispatchers | Dave   |
    When Alice makes speech call A to Bob
    Then call A goes through, or is halted for Dave for its basic service alone

  @CAD-SWMI-01.12 @needs:swmi.cad.area @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: A call to an area that is not listed is not halted for its area
    Given Alice has the CAD definition:
      | outgoing    | speech   |
      | areas       | the area |
      | dispatchers | Dave     |
    When Alice makes speech call A to Bob:
      | area selection | {pixit.cad.other_area} |
    Then call A goes through, or is halted for Dave for its basic service alone

  @CAD-SWMI-01.13 @needs:swmi.cad.destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: A listed destination in another network is not the local user with that SSI
    Given Alice has the CAD definition:
      | outgoing     | speech       |
      | destinations | Bob of North |
      | dispatchers  | Dave         |
    When Alice makes speech call A to Bob
    Then call A goes through, or is halted for Dave for its basic service alone

  @needs:swmi.cad.destination @needs:swmi.cad.ranges @needs:swmi.cad.basic_services=outgoing_speech
  Scenario Outline: A call to the identity just <where> a range is not halted for its destination
    Given Alice has the CAD definition:
      | outgoing     | speech  |
      | destinations | <range> |
      | dispatchers  | Dave    |
    When Alice makes speech call A to Bob
    Then call A goes through, or is halted for Dave for its basic service alone

    Examples:
      | case           | needs                       | where | range          |
      | CAD-SWMI-01.14 | pixit.parties.bob<=16777212 | below | Bob+1 to Bob+2 |
      | CAD-SWMI-01.15 | pixit.parties.bob>=3        | above | Bob-2 to Bob-1 |

  @CAD-SWMI-01.16 @needs:swmi.cad.basic_services=incoming_speech
  Scenario: The called user's restriction halts no call while it is not activated
    Given Bob has the CAD definition:
      | incoming    | speech     |
      | dispatchers | Dave       |
      | activation  | deactivate |
    When Alice makes speech call A to Bob
    Then call A goes straight through as first requested
