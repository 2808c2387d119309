Feature: Definition
  prETS 300 392-12-6, 6.5.3.4, 6.2.9 and 6.2.25; readings D17 and D19

  Background:
    Given Frank is an authorized user
    And Dave is a dispatcher

  Scenario Outline: DEFINE adds a restriction of the type "<type>"
    When Frank requests CAD DEFINE:
      | users        | Alice       |
      | change       | add         |
      | service      | as declared |
      | dispatchers  | Dave        |
      | activation   | activate    |
      | interception | <type>      |
    Then Frank gets CAD DEFINE ACK saying accepted
    And Alice's calls are halted for Dave

    Examples:
      | case          | needs                                            | type                 |
      | CAD-SWMI-20.1 | swmi.cad.interception_types=dispatcher_requested | dispatcher requested |
      | CAD-SWMI-20.2 | swmi.cad.interception_types=immediate            | immediate            |

  @CAD-SWMI-20.3
  Scenario: DEFINE can store a restriction without activating it
    When Frank requests CAD DEFINE:
      | users       | Alice by TSI |
      | service     | as declared  |
      | dispatchers | Dave by TSI  |
      | activation  | deactivate   |
    Then Frank gets CAD DEFINE ACK saying accepted
    And Alice's calls go straight through
    And an interrogation by Frank shows:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | deactivate  |

  @CAD-SWMI-20.4 @needs:swmi.cad.dispatcher_defines
  Scenario: DEFINE from a dispatcher takes effect, as the profile declares
    When Dave requests CAD DEFINE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
    Then Dave gets CAD DEFINE ACK saying accepted
    And Alice's calls are halted for Dave

  @CAD-SWMI-20.5
  Scenario: "No modification" keeps the restrictions, and sets the activation
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | deactivate  |
    When Frank requests CAD DEFINE:
      | users  | Alice           |
      | change | no modification |
    Then Frank gets CAD DEFINE ACK saying accepted
    And Alice's calls are halted for Dave

  @CAD-SWMI-20.6
  Scenario: "Delete" takes away the basic service that it names
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    When Frank requests CAD DEFINE:
      | users   | Alice       |
      | change  | delete      |
      | service | as declared |
    Then Frank gets CAD DEFINE ACK saying accepted
    And Alice's calls go straight through

  @CAD-SWMI-20.7
  Scenario: "Delete all" takes away what it does not name, from that user alone
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And Bob has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    When Frank requests CAD DEFINE:
      | users  | Alice      |
      | change | delete all |
    Then Frank gets CAD DEFINE ACK saying accepted
    And Alice's calls go straight through
    And Bob's calls are halted for Dave

  @needs:swmi.cad.destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario Outline: "<change>" of one destination leaves the others
    Given Alice has the CAD definition:
      | outgoing     | speech   |
      | destinations | <before> |
      | dispatchers  | Dave     |
    When Frank requests CAD DEFINE:
      | users        | Alice    |
      | change       | <change> |
      | destinations | Carol    |
    Then Frank gets CAD DEFINE ACK saying accepted
    And an interrogation by Frank shows:
      | users        | Alice   |
      | outgoing     | speech  |
      | destinations | <after> |
      | dispatchers  | Dave    |
    When Alice makes speech call A to Bob
    Then call A is halted for Dave, with the cause restricted destination
    And the dispatcher can reject call A

    Examples:
      | case          | change | before           | after      |
      | CAD-SWMI-20.8 | add    | Bob              | Bob, Carol |
      | CAD-SWMI-20.9 | delete | Bob, Carol, Erin | Bob, Erin  |

  @CAD-SWMI-20.10
  Scenario: "No modification" neither adds nor deletes what the PDU holds
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And Erin is a dispatcher
    When Frank requests CAD DEFINE:
      | users       | Alice           |
      | change      | no modification |
      | service     | as declared     |
      | dispatchers | Erin            |
    Then Frank gets CAD DEFINE ACK saying accepted
    And an interrogation by Frank shows:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |

  @CAD-SWMI-20.11 @needs:swmi.cad.basic_services=outgoing_speech @needs:swmi.cad.basic_services=outgoing_data
  Scenario: "Delete" of one basic service leaves the other
    Given Alice has the CAD definition:
      | outgoing    | speech and data |
      | dispatchers | Dave            |
    When Frank requests CAD DEFINE:
      | users    | Alice  |
      | change   | delete |
      | outgoing | speech |
    Then Frank gets CAD DEFINE ACK saying accepted
    And an interrogation by Frank shows:
      | users       | Alice |
      | outgoing    | data  |
      | dispatchers | Dave  |

  @CAD-SWMI-20.12 @needs:swmi.cad.destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: Destinations that "delete all" has taken away do not come back with the next restriction
    Given Alice has the CAD definition:
      | outgoing     | speech |
      | destinations | Carol  |
      | dispatchers  | Dave   |
    When Frank requests CAD DEFINE:
      | users  | Alice      |
      | change | delete all |
    Then Frank gets CAD DEFINE ACK saying accepted
    When Frank requests CAD DEFINE:
      | users       | Alice  |
      | outgoing    | speech |
      | dispatchers | Dave   |
    Then Frank gets CAD DEFINE ACK saying accepted
    And an interrogation by Frank shows:
      | users       | Alice  |
      | outgoing    | speech |
      | dispatchers | Dave   |

  @CAD-SWMI-20.13 @needs:swmi.cad.basic_services=outgoing_speech @needs:swmi.cad.basic_services=outgoing_data
  Scenario: "Add" of one basic service keeps the other
    Given Alice has the CAD definition:
      | outgoing    | speech |
      | dispatchers | Dave   |
    When Frank requests CAD DEFINE:
      | users    | Alice |
      | outgoing | data  |
    Then Frank gets CAD DEFINE ACK saying accepted
    And an interrogation by Frank shows:
      | users       | Alice           |
      | outgoing    | speech and data |
      | dispatchers | Dave            |

  @CAD-SWMI-20.14 @needs:swmi.cad.destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: A destination that was added twice is gone after one "delete"
    Given Alice has the CAD definition:
      | outgoing     | speech     |
      | destinations | Bob, Carol |
      | dispatchers  | Dave       |
    And Frank requests CAD DEFINE:
      | users        | Alice |
      | destinations | Carol |
    And Frank gets CAD DEFINE ACK saying accepted
    When Frank requests CAD DEFINE:
      | users        | Alice  |
      | change       | delete |
      | destinations | Carol  |
    Then Frank gets CAD DEFINE ACK saying accepted
    And an interrogation by Frank shows:
      | users        | Alice  |
      | outgoing     | speech |
      | destinations | Bob    |
      | dispatchers  | Dave   |

  Scenario Outline: "Delete all" takes away the <list> too
    Given Alice has the CAD definition:
      | <direction> | speech  |
      | <list>      | <entry> |
      | dispatchers | Dave    |
    And Frank requests CAD DEFINE:
      | users  | Alice      |
      | change | delete all |
    And Frank gets CAD DEFINE ACK saying accepted
    And Frank requests CAD DEFINE:
      | users       | Alice  |
      | <direction> | speech |
      | dispatchers | Dave   |
    And Frank gets CAD DEFINE ACK saying accepted
    Then an interrogation by Frank shows:
      | users       | Alice  |
      | <direction> | speech |
      | dispatchers | Dave   |

    @needs:swmi.cad.area
    Examples:
      | case           | list  | entry    | direction | needs                                   |
      | CAD-SWMI-20.15 | areas | the area | outgoing  | swmi.cad.basic_services=outgoing_speech |

    @needs:swmi.cad.source
    Examples:
      | case           | list    | entry | direction | needs                                   |
      | CAD-SWMI-20.16 | sources | Carol | incoming  | swmi.cad.basic_services=incoming_speech |

  Scenario Outline: DEFINE <what> is refused, and changes nothing
    When <sender> requests CAD DEFINE:
      | users       | <user>       |
      | service     | as declared  |
      | dispatchers | <dispatcher> |
    Then <sender> gets CAD DEFINE ACK saying <reason>
    And Alice's calls go straight through

    Examples:
      | case          | needs                        | what                             | sender | user         | dispatcher   | reason                                        |
      | CAD-SWMI-21.1 |                              | from a user with no authority    | Grace  | Alice        | Dave         | identity not authorized or undefined          |
      | CAD-SWMI-21.2 | !swmi.cad.dispatcher_defines | from a dispatcher who may not    | Dave   | Alice        | Dave         | identity not authorized or undefined          |
      | CAD-SWMI-21.3 |                              | for an unknown user              | Frank  | the stranger | Dave         | identity not valid or undefined               |
      | CAD-SWMI-21.4 |                              | with an unknown dispatcher       | Frank  | Alice        | the stranger | identity not valid                            |
      | CAD-SWMI-21.5 |                              | with one who is not a dispatcher | Frank  | Alice        | Grace        | identity not authorized or identity not valid |

  @CAD-SWMI-21.6
  Scenario: The restricted user cannot delete the restriction
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    When Alice requests CAD DEFINE:
      | users      | Alice      |
      | change     | delete all |
      | activation | deactivate |
    Then Alice gets CAD DEFINE ACK saying identity not authorized or undefined
    And Alice's calls are halted for Dave

  @CAD-SWMI-21.7 @needs:swmi.cad.area @needs:pixit.cad.invalid_area>=1
  Scenario: DEFINE with an invalid area is refused, and changes nothing
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    When Frank requests CAD DEFINE:
      | users      | Alice            |
      | areas      | the invalid area |
      | activation | deactivate       |
    Then Frank gets CAD DEFINE ACK saying area not valid
    And an interrogation by Frank shows:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |

  @CAD-SWMI-21.8 @needs:swmi.cad.limited_authority @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: DEFINE of a basic service beyond the sender's authority is refused, and changes nothing
    Given Grace is an authorized user for data alone
    When Grace requests CAD DEFINE:
      | users       | Alice  |
      | outgoing    | speech |
      | dispatchers | Dave   |
    Then Grace gets CAD DEFINE ACK saying basic service not authorized
    And Alice's calls go straight through

  @CAD-SWMI-21.9 @needs:swmi.cad.limited_authority
  Scenario: DEFINE for a user beyond the sender's authority is refused, and changes nothing
    Given Grace is an authorized user for Bob alone
    When Grace requests CAD DEFINE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
    Then Grace gets CAD DEFINE ACK saying identity not authorized or undefined
    And Alice's calls go straight through

  @CAD-SWMI-21.10
  Scenario: DEFINE for a user without CAD is refused, and changes nothing
    Given Alice has no CAD subscription
    When Frank requests CAD DEFINE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
    Then Frank gets CAD DEFINE ACK saying refused as without CAD
    And Alice's calls go straight through

  @CAD-SWMI-21.11 @needs:swmi.cad.area @needs:pixit.cad.invalid_area>=1
  @needs:swmi.cad.basic_services=outgoing_speech @needs:swmi.cad.basic_services=outgoing_data
  Scenario: The basic service that precedes an invalid area is not stored
    Given Alice has the CAD definition:
      | outgoing    | data |
      | dispatchers | Dave |
    When Frank requests CAD DEFINE:
      | users    | Alice            |
      | outgoing | speech           |
      | areas    | the invalid area |
    Then Frank gets CAD DEFINE ACK saying area not valid
    And an interrogation by Frank shows:
      | users       | Alice |
      | outgoing    | data  |
      | dispatchers | Dave  |
