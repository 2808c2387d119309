# Copy to .gitlab-ci.yml, and add a pipeline schedule.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "schedule" || $CI_PIPELINE_SOURCE == "web"

default:
  image: golang:1.26
  before_script:
    - export PATH="$CI_PROJECT_DIR/bin:$PATH"

# One build for every job, as shards of different versions do not merge.
build:
  stage: build
  script:
    - go build -o bin/ ./cmd/tetratester
  artifacts:
    paths: [bin]

shard:
  stage: test
  parallel: 4
  script:
    - examples/ci/shard "$CI_NODE_INDEX/$CI_NODE_TOTAL"
  artifacts:
    when: always
    paths: [shards]

report:
  stage: .post
  when: always
  script:
    - tetratester report shards/* --out nightly
  artifacts:
    when: always
    paths: [nightly]
    reports:
      junit: nightly/junit.xml
