package split

import (
	"github.com/tetratester/tetratester/adapters"
	"github.com/tetratester/tetratester/internal/link"
)

// prompt is one step for the operator.
type prompt struct {
	text     string
	question bool
	handle   int
	// resets is the count of the case that it belongs to.
	resets int
}

func (p *port) observe(m adapters.Message, toTerminal bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.script.Observe(m, toTerminal); m.Op == adapters.OpReset {
		p.resets++
	}
}

func (p *port) instruct(m adapters.Message) error {
	p.mu.Lock()
	step := prompt{text: p.script.Instruction(m), resets: p.resets}
	p.mu.Unlock()
	if step.text == "" {
		return nil
	}
	return p.post(step)
}

func (p *port) question(m adapters.Message) error {
	p.mu.Lock()
	step := prompt{question: true, resets: p.resets}
	step.text, step.handle = p.script.Question(m)
	p.mu.Unlock()
	return p.post(step)
}

// post does not wait for the operator, so that the air side is still served.
func (p *port) post(step prompt) error {
	err := p.Put(adapters.Message{Op: link.OpPrompt, Name: step.text})
	select {
	case p.prompts <- step:
	case <-p.ctx.Done():
	}
	return err
}

// attend puts the prompts to the operator, one at a time.
func (p *port) attend() {
	for {
		select {
		case <-p.ctx.Done():
			return
		case step := <-p.prompts:
			if p.current(step) {
				p.report(step, p.put(step))
			}
		}
	}
}

func (p *port) current(step prompt) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return step.resets == p.resets
}

func (p *port) put(step prompt) adapters.Message {
	done := adapters.Message{Op: link.OpDone, Name: step.text}
	var err error
	if step.question {
		var shown bool
		shown, err = p.Operator.Ask(p.ctx, step.text)
		done.Params = adapters.Params{link.Shown: shown, "call": step.handle}
	} else {
		err = p.Operator.Instruct(p.ctx, step.text)
	}
	if err != nil {
		done.Reason, done.Params = err.Error(), nil
	}
	return done
}

// report holds the lock, so that no reset can come between.
func (p *port) report(step prompt, done adapters.Message) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if step.resets == p.resets {
		_ = p.Put(done) // The port's end is reported by Receive.
	}
}
