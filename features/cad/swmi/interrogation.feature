Feature: Interrogation
  prETS 300 392-12-6, 6.5.3.5 and 6.1.14; reading D20

  Background:
    Given Frank is an authorized user
    And Dave is a dispatcher

  Scenario Outline: INTERROGATE from <who> gives back the definition, with the type "<type>"
    Given Alice has the CAD definition:
      | service      | as declared |
      | dispatchers  | Dave        |
      | interception | <type>      |
    Then an interrogation by <sender> shows:
      | users        | <user>      |
      | service      | as declared |
      | dispatchers  | Dave        |
      | interception | <type>      |

    Examples:
      | case          | needs                                            | who                | sender | user         | type                 |
      | CAD-SWMI-22.1 | swmi.cad.interception_types=dispatcher_requested | an authorized user | Frank  | Alice        | dispatcher requested |
      | CAD-SWMI-22.2 | swmi.cad.interception_types=immediate            | a dispatcher       | Dave   | Alice by TSI | immediate            |

  Scenario Outline: What DEFINE has added comes back: <what>
    Given Frank requests CAD DEFINE:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
      | <list>      | <entries>   |
    And Frank gets CAD DEFINE ACK saying accepted
    Then an interrogation by Frank shows:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
      | <list>      | <entries>   |

    Examples:
      | case          | needs                         | what             | list         | entries                                |
      | CAD-SWMI-22.3 | swmi.cad.source               | sources          | sources      | Bob, Carol by TSI                      |
      | CAD-SWMI-22.4 | swmi.cad.destination          | destinations     | destinations | Carol, Bob                             |
      | CAD-SWMI-22.5 | swmi.cad.external_destination | external numbers | destinations | number barred 0123, prefix barred 0900 |
      | CAD-SWMI-22.6 | swmi.cad.area                 | areas            | areas        | the area, the other area               |

  @CAD-SWMI-22.7 @needs:swmi.cad.destination @needs:swmi.cad.ranges
  Scenario: A range of 16 million destinations comes back
    Given Alice has the CAD definition:
      | service      | as declared   |
      | dispatchers  | Dave          |
      | destinations | 1 to 16777214 |
    Then an interrogation by Frank shows:
      | users        | Alice         |
      | service      | as declared   |
      | dispatchers  | Dave          |
      | destinations | 1 to 16777214 |

  @CAD-SWMI-22.8 @needs:swmi.cad.long_lists @needs:swmi.cad.external_destination
  Scenario: A definition that has outgrown one list comes back whole
    Given Alice has the CAD definition:
      | service      | as declared                                       |
      | dispatchers  | Dave                                              |
      | destinations | Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan |
    And Frank requests CAD DEFINE:
      | users        | Alice                                                                                                                 |
      | destinations | number barred 1, number barred 2, number barred 3, number barred 4, number barred 5, number barred 6, number barred 7 |
    And Frank gets CAD DEFINE ACK saying accepted
    Then an interrogation by Frank shows:
      | users        | Alice                                                                                                                                                                    |
      | service      | as declared                                                                                                                                                              |
      | dispatchers  | Dave                                                                                                                                                                     |
      | destinations | Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, number barred 1, number barred 2, number barred 3, number barred 4, number barred 5, number barred 6, number barred 7 |

  Scenario Outline: INTERROGATE <what> is refused, with no restrictions
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And Bob has no CAD subscription
    When <sender> requests CAD INTERROGATE:
      | users | <user> |
    Then <sender> gets CAD INTERROGATE ACK saying <reason>

    Examples:
      | case           | what                          | sender | user         | reason                 |
      | CAD-SWMI-22.9  | from a user with no authority | Grace  | Alice        | not authorized         |
      | CAD-SWMI-22.10 | for an unknown user           | Frank  | the stranger | unknown identity       |
      | CAD-SWMI-22.11 | for a user without CAD        | Frank  | Bob          | refused as without CAD |

  @CAD-SWMI-22.12 @needs:swmi.cad.limited_authority
  Scenario: INTERROGATE outside a dispatcher's responsibility is refused, with no restrictions
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And Erin is a dispatcher for Bob alone
    When Erin requests CAD INTERROGATE:
      | users | Alice |
    Then Erin gets CAD INTERROGATE ACK saying not authorized
